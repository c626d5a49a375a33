// The charsets that are tried, each with the languages that people wrote in it.
import { encodeText } from 'web-encoding-polyfill/charsets'
import { withOlderForms, withSeparateTones } from '../spelling.js'
import { memoize } from './memoize.js'

const CENTRAL = 'cs sk pl hu hr sl ro'
const UNICODE = 'fr pl ru el ar he hi th vi ja ko zh_CN zh_TW'

/** Windows' and ISO's usual encodings, those of Unicode, and the others of the web. */
export const COMMON = {
  'utf-8': UNICODE,
  'utf-16le': UNICODE,
  'utf-16be': UNICODE,
  'utf-32le': 'fr ru ja',
  'utf-32be': 'fr ru ja',
  'windows-1250': CENTRAL,
  'windows-1251': 'ru uk bg sr be',
  'windows-1252': 'fr de es pt pt_BR it ca nl sv da nb fi is ga sq',
  'windows-1253': 'el',
  'windows-1254': 'tr',
  'windows-1255': 'he',
  'windows-1256': 'ar fa',
  'windows-1257': 'lt lv et',
  'windows-1258': 'vi',
  'windows-874': 'th',
  'iso-8859-2': CENTRAL,
  'iso-8859-4': 'lt lv et',
  'iso-8859-5': 'ru bg',
  'iso-8859-6': 'ar',
  'iso-8859-7': 'el',
  'iso-8859-8': 'he',
  'iso-8859-13': 'lt lv',
  'koi8-r': 'ru',
  'koi8-u': 'uk',
  ibm866: 'ru',
  'x-mac-cyrillic': 'ru bg',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  'iso-2022-jp': 'ja',
  gbk: 'zh_CN',
  big5: 'zh_TW',
  'euc-kr': 'ko',
}

const WESTERN = 'fr de es pt_BR it nl sv da nb fi'

/** The candidates that files have more often than the web does. */
const RARER = {
  macintosh: WESTERN,
  'iso-8859-15': 'fr de es pt it fi et',
  ibm437: 'fr de es sv fi',
  ibm737: 'el',
  ibm775: 'lt lv et',
  ibm850: WESTERN,
  ibm852: CENTRAL,
  ibm855: 'ru bg sr mk',
  ibm857: 'tr',
  ibm858: 'fr de es',
  ibm037: 'en es pt_BR nl',
  ibm500: 'en fr de',
}

/** No guess gives these unaided. It can only be unsure, or find a charset with the same text. */
const OUTSIDE = {
  ibm720: 'ar',
  ibm860: 'pt',
  ibm861: 'is',
  ibm862: 'he',
  ibm863: 'fr',
  ibm865: 'da nb',
  ibm869: 'el',
  ibm1125: 'uk',
  mik: 'bg',
  'x-mac-ce': 'cs pl',
  'x-mac-croatian': 'hr',
  'x-mac-greek': 'el',
  'x-mac-icelandic': 'is',
  'x-mac-turkish': 'tr',
  'iso-8859-3': 'eo tr',
  'iso-8859-14': 'cy',
  'iso-8859-16': 'ro',
  'hp-roman8': 'fr de',
  'armscii-8': 'hy',
  'georgian-ps': 'ka',
  'kz-1048': 'kk',
  viscii: 'vi',
  tcvn: 'vi',
  ibm273: 'de',
  ibm297: 'fr',
  ibm875: 'el',
  'iso-2022-kr': 'ko',
}

export const GROUPS = {
  common: { ...COMMON, 'windows-1251': `${COMMON['windows-1251']} mk` },
  rarer: RARER,
  outside: OUTSIDE,
}

export const isEbcdic = memoize((charset) => encodeText('A', charset)[0] === 0xc1)

export function lineEndOf(charset) {
  if (isEbcdic(charset)) return '\n'
  if (charset.includes('mac')) return '\r'
  return /^(?:iso|koi|euc|utf-8)/.test(charset) ? '\n' : '\r\n'
}

export function spell(text, charset) {
  if (/^utf|8859-16/.test(charset)) return text
  return charset === 'windows-1258' ? withSeparateTones(text) : withOlderForms(text)
}

const testOf = memoize((charset) =>
  memoize((character) => encodeText(character, charset, { unmappable: () => '' }).length > 0),
)

/** ISO-2022-KR writes its header even for no text, so it is asked through its character set. */
const has = (charset, character) =>
  testOf(charset === 'iso-2022-kr' ? 'euc-kr' : charset)(character)

const PLAIN_FORMS = [
  [/[‘’‚]/, "'"],
  [/[“”„«»]/, '"'],
  [/[–—‑]/, '-'],
  [/…/, '...'],
  [/\s/, ' '],
  [/€/, 'EUR'],
  [/œ/, 'oe'],
]

/** The text as it would have been typed in `charset`, or undefined if that lacks a letter. */
export function typedIn(charset, text) {
  let isComplete = true
  const typed = spell(text, charset).replace(/[^\0-\x7f]/gu, (character) => {
    if (has(charset, character)) return character
    const plain = PLAIN_FORMS.find(([pattern]) => pattern.test(character))?.[1]
    isComplete &&= !!plain
    return plain
  })
  return isComplete ? typed : undefined
}
