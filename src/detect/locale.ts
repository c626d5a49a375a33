// The charsets that a locale makes likelier.
import { quote } from '../support/quote.js'

/**
 * Languages, scripts and regions, in the case that BCP 47 gives each, and then their charsets.
 * A number is a part of ISO 8859 or a code page.
 */
const TRADITIONS = [
  'af ca da de en es eu fi fo fr ga gl id is it ms nb nl nn no pt sq sv: 1252 1 15 437 850 858 macintosh',
  'bs cs hr hu pl ro sk sl sq sr sr-Latn BA CZ HR HU PL RO RS SI SK: 1250 2 16 852 x-mac-ce',
  'be bg kk ky mk mn ru sr tg tt uk Cyrl BG BY KZ MK RS RU UA: 1251 5 855 866 koi8-r koi8-u x-mac-cyrillic',
  'et lt lv EE LT LV: 1257 4 13 775',
  'el CY GR: 1253 7 737 869 x-mac-greek',
  'az tr TR: 1254 857 x-mac-turkish',
  'he yi IL: 1255 8 862',
  'ar fa ur Arab AE EG IR SA: 1256 6 720 864',
  'th TH: 874',
  'vi VN: 1258 tcvn viscii',
  'ja JP: shift_jis euc-jp iso-2022-jp',
  'ko KR: euc-kr',
  'zh Hans CN: gbk gb18030',
  'Hant zh-HK zh-MO zh-TW HK MO TW: big5 big5-hkscs',
  'eo mt: 3',
  'hy: armscii-8',
  'ka: georgian-ps',
  'da nb no: 865',
  'pt: 860',
]

function nameOf(entry: string): string {
  const number = Number(entry)
  if (!number) return entry
  return (number <= 16 ? 'iso-8859-' : number >= 874 ? 'windows-' : 'ibm') + entry
}

function charsetsOf(subtag: string): string[] {
  const names: string[] = []
  for (const tradition of TRADITIONS) {
    const [subtags, charsets] = tradition.split(': ')
    if (subtags.split(' ').includes(subtag)) names.push(...charsets.split(' ').map(nameOf))
  }
  return names
}

/** A language, a script and a region. POSIX adds a codeset and a modifier, and has the locale "C". */
const TAG =
  /^([a-z]{1,8})(?:-[a-z]{3})?(?:-([a-z])([a-z]{3}))?(?:-([a-z]{2}))?(?:-[a-z\d]{1,8})*(?:[.@][\w.@-]+)?$/i

/** The canonical names of the charsets that `locale` favours. An unknown language has none. */
export function favouredBy(locale: string): string[] {
  const subtags = TAG.exec(locale.replace(/_/g, '-').replace(/^sr\b.*@latin$/, 'sr-Latn'))
  if (!subtags) {
    throw new RangeError(`The locale must be a language tag such as "hr-HR", not ${quote(locale)}`)
  }
  const [, language, initial = '', rest = '', place = ''] = subtags.map((one) => one?.toLowerCase())
  const script = initial.toUpperCase() + rest
  const region = place.toUpperCase()
  const ofRegion = charsetsOf(region)
  const choices = [
    charsetsOf(`${language}-${script}`),
    charsetsOf(script),
    charsetsOf(`${language}-${region}`),
    // People everywhere set their computers to English, so there the region says more.
    language === 'en' ? ofRegion : [],
    charsetsOf(language).concat(ofRegion),
  ]
  return choices.find((names) => names.length > 0) ?? []
}
