// The kinds of text that are made from names and words. Each writes `count` lines or records.
import { isEbcdic, typedIn } from './charsets.js'
import { inPart, times } from './sampling.js'
import { CODE_WITH_LETTERS, CODE_WITH_TEXT, PLAIN_CODE, PUNCTUATED } from './templates.js'

const isAscii = (text) => /^[\0-\x7f]*$/.test(text)
const capitalized = (text) => text[0].toUpperCase() + text.slice(1)

function personOf({ random, words, language }) {
  const [given, family] = [random.pick(words.given), random.pick(words.family)]
  if (/^(?:zh|ko)/.test(language)) return family + given
  return /^(?:ja|hu|vi)/.test(language) ? `${family} ${given}` : `${given} ${family}`
}

const phraseOf = ({ random, words }) =>
  capitalized(times(random.int(1, 3), () => random.pick(words.word)).join(' '))

const dateOf = ({ random: { int } }) => `${int(1990, 2020)}-0${int(1, 9)}-${int(10, 28)}`

const CURRENCIES = { cs: 'Kč', pl: 'zł', hu: 'Ft', ru: 'руб.', uk: 'грн', ja: '円', ko: '원' }
const EURO_LANGUAGES = /^(?:fr|de|es|pt|it|nl|fi|el|sk|sl|lv)$/

function priceOf({ random, language }) {
  const currency = EURO_LANGUAGES.test(language) ? '€' : (CURRENCIES[language] ?? '')
  return `${random.int(1, 400)},${random.int(10, 99)} ${currency}`.trim()
}

const LAYOUTS = [
  (source) => [personOf(source)],
  ({ random, words }) => [random.pick(words.family), random.pick(words.given), random.int(18, 90)],
  (source) => {
    const { random, words } = source
    const street = `${random.pick(words.street)} ${random.int(1, 120)}`
    return [personOf(source), street, random.int(10000, 99999), random.pick(words.place)]
  },
  (source) => [source.random.int(1000, 9999), phraseOf(source), priceOf(source)],
  (source) => [dateOf(source), personOf(source), priceOf(source)],
  ({ random, words }) => [random.pick(words.place), random.int(500, 900000)],
]

function rowFormat({ random, charset }) {
  const formats = [
    (cells) => cells.join(';'),
    (cells) => cells.join('\t'),
    (cells) => cells.map((cell) => `"${cell}"`).join(','),
    (cells) => cells.map((cell) => `${cell} `.padEnd(20)).join(''),
  ]
  return isEbcdic(charset) && random.int(0, 1) ? formats[3] : random.pick(formats)
}

function table(source, count) {
  const [layout, format] = [source.random.pick(LAYOUTS), rowFormat(source)]
  return times(count, () => format(layout(source)))
}

function englishTable(source, count) {
  const { random, english } = source
  const format = rowFormat(source)
  const row = (name) => format([name, random.pick(english.words.place), dateOf(source)])
  const rows = times(count, () => row(personOf(english)))
  for (let left = random.int(1, 4); left > 0; left--) {
    const name = times(20, () => personOf(source)).find((one) => !isAscii(one))
    if (name) rows[random.int(0, count - 1)] = row(name)
  }
  return count > 1 ? [format(['Name', 'Office', 'Start date']), ...rows] : rows
}

function fileNames(source, count) {
  const { int, pick } = source.random
  const patterns = [
    () => `${phraseOf(source)}.${pick(['doc', 'xls', 'txt', 'pdf'])}`,
    () => `${phraseOf(source).replaceAll(' ', '_')}_${int(1998, 2015)}.xls`,
    () => `${pick(source.words.place)}/IMG_${int(1000, 9999)}.jpg`,
    () => `${phraseOf(source)}/${personOf(source)} (${int(1, 9)}).pdf`,
    () => `C:\\DATA\\${phraseOf(source)}\\${phraseOf(source)}.doc`,
  ]
  return times(count, () => pick(patterns)())
}

function musicTags(source, count) {
  const artist = personOf(source)
  if (count === 1) return [source.random.pick([artist, `${artist} - ${phraseOf(source)}`])]
  const track = (at) => `  TRACK ${at + 1} AUDIO\n    TITLE "${phraseOf(source)}"`
  return [`PERFORMER "${artist}"`, ...times(count, track)]
}

/** Greek drops its accents in capitals. */
export const upperCase = (text, language) => text.toLocaleUpperCase(language.slice(0, 2))

function lettersOf({ words }) {
  const letters = new Set(
    words.word
      .concat(words.family)
      .join('')
      .match(/(?![a-z])\p{Ll}/giu),
  )
  return [...letters].toSorted().join('')
}

function fill(template, source) {
  const { random, words } = source
  const fields = {
    n: () => random.int(10, 99),
    word: () => random.pick(words.word),
    place: () => random.pick(words.place),
    name: () => personOf(source),
    letters: () => lettersOf(source),
  }
  return template.replace(/\{(\w+)\}/g, (_, field) => fields[field]())
}

function sourceCode(source, count) {
  const { random, part } = source
  const templates = inPart(part, random.int(1, 12) === 1 ? CODE_WITH_LETTERS : CODE_WITH_TEXT)
  const line = (at) => (at % 5 === count % 5 || count === 1 ? templates : PLAIN_CODE)
  return times(count === 1 ? 1 : count + 4, (at) => fill(random.pick(line(at)), source))
}

function punctuation({ random, part, charset, english }, count) {
  const templates = inPart(part, PUNCTUATED).filter((one) => typedIn(charset, one) === one)
  // A real file uses a few marks again and again.
  const used = times(random.int(1, 4), () => random.pick(templates))
  return times(count, () => fill(random.pick(used), english))
}

const HALF_WIDTH = new Map(
  times(0x3f, (at) => String.fromCharCode(0xff61 + at)).map((one) => [one.normalize('NFKC'), one]),
)

const toHalfWidth = (kana) =>
  kana
    .replace(/[ぁ-ゖ]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0x60))
    .normalize('NFD')
    .replace(/./g, (one) => HALF_WIDTH.get(one) ?? one)

/** As in the transfer files of Japanese banks. */
function halfWidthKatakana(source, count) {
  const { random, words } = source
  const kana = words.word.filter((word) => /^[ぁ-ゖァ-ー]+$/.test(word))
  const name = () => random.pick(['', '', 'カ)']) + times(2, () => random.pick(kana)).join(' ')
  const format = rowFormat(source)
  return times(count, () => format([random.int(1000, 9999), toHalfWidth(name()), dateOf(source)]))
}

export const hasCase = ({ language }) => !/^(?:ar|fa|he|hi|th|ja|ko|zh|ka)/.test(language)

/**
 * `draws` is how many texts are made of each size, for each charset and language. A kind that
 * `makesDocuments` is in its language throughout, so a long one should leave no doubt.
 */
export const KINDS = {
  tables: { write: table, draws: 6, makesDocuments: true },
  'english-tables': { write: englishTable, draws: 2, suits: ({ language }) => language !== 'en' },
  'file-names': { write: fileNames, draws: 2, makesDocuments: true },
  'music-tags': { write: musicTags, draws: 2, suits: ({ charset }) => !isEbcdic(charset) },
  'upper-case': {
    write: (source, count) => table(source, count).map((row) => upperCase(row, source.language)),
    draws: 2,
    makesDocuments: true,
    suits: hasCase,
  },
  'source-code': { write: sourceCode, draws: 2 },
  punctuation: {
    write: punctuation,
    draws: 20,
    suits: ({ charset, language }) =>
      language === 'fr' &&
      /^(?:utf-8|windows-1252|macintosh|iso-8859-15|ibm437|ibm850)$/.test(charset),
  },
  'half-width-katakana': {
    write: halfWidthKatakana,
    draws: 20,
    suits: ({ charset }) => charset === 'shift_jis' || charset === 'euc-jp',
  },
}
