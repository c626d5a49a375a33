// Numbers the characters of the single-byte encodings, and says how each behaves in text.
import { decodeText, listCharsets } from 'web-encoding-polyfill/charsets'
import { PAGES } from './languages.js'

/** In the order of the constants in src/detect/content/characters.ts. */
const KINDS = `gap digit latin letter mark joiner apostrophe quote opener closer loner frame rule
  bad`.split(/\s+/)

/** Training text has few symbols, so their kinds and their costs in bits are our estimates. */
const SYMBOLS = [
  ['apostrophe', 5, '’'],
  ['apostrophe', 11, '´'],
  ['joiner', 7, '\u00a0'],
  ['joiner', 8, '–—'],
  ['joiner', 12, '·\u00ad\u200c\u200e\u200f׳״־'],
  ['quote', 7, '“«»'],
  ['closer', 7, '”'],
  ['quote', 8, '°'],
  ['opener', 9, '‘•'],
  ['quote', 14, '‹›―΄'],
  ['opener', 9, '„'],
  ['opener', 10, '¿¡§№µ'],
  ['opener', 13, '¥₪฿₫'],
  ['opener', 15, '‚'],
  ['closer', 8, '®،…'],
  ['closer', 10, '™ºª²؟؛։՝'],
  ['closer', 13, '³¢'],
  ['loner', 7, '£€©'],
  ['loner', 11, '½×±'],
  ['loner', 13, '¼¾'],
  // It stands for no currency, and is where later pages put the euro.
  ['loner', 25, '¤'],
  ['rule', 10, '─═'],
  ['rule', 12, '█░▒▓▀▄'],
  ['frame', 11, '│║'],
  ['frame', 13, '┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬■'],
  // EBCDIC's pages differ in where they put these.
  ['gap', 5, '"'],
  ['closer', 6, '!'],
  ['gap', 8, '@$[]#'],
  ['gap', 9, '|{}\\'],
  ['gap', 12, '^~`'],
  ['loner', 13, '¦'],
]
const RARE_SYMBOL = ['loner', 16]

function traitsOf(character) {
  const listed = SYMBOLS.find(([, , members]) => members.includes(character))
  if (listed) return listed
  if (/[\p{Cc}\p{Co}\ufffd]/u.test(character)) return ['bad', 26]
  if (character === ' ') return ['gap', 0]
  if (/[\u2500-\u259f]/.test(character)) return ['frame', 16]
  if (character === '0') return ['digit', 0]
  // Hebrew and Arabic vowels are optional, so they stay out of the pairs of letters.
  if (/[\u05b0-\u05c2\u064b-\u0652\u0640]/.test(character)) return ['mark', 4]
  if (/[ƒˆˇⁿ\u2126\ufb01\ufb02]/.test(character)) return RARE_SYMBOL
  if (/[\p{Script=Latin}\u0300-\u0323]/u.test(character)) return ['latin', 0]
  if (/[\p{L}\p{M}]/u.test(character)) return ['letter', 0]
  return /\p{Nd}/u.test(character) ? ['digit', 10] : RARE_SYMBOL
}

export const lowerCase = (text) => text.replaceAll('İ', 'i').replaceAll('\u2126', 'ω').toLowerCase()

const EBCDIC = listCharsets().filter(({ family }) => family === 'ebcdic')

/** Of the bytes from 80 on, or in EBCDIC from 40 on. Characters that score alike become one. */
function charactersOf(charset) {
  const first = EBCDIC.some(({ name }) => name === charset) ? 0x40 : 0x80
  return Array.from({ length: 0x100 - first }, (_, at) =>
    decodeText(Uint8Array.of(first + at), { charset, bom: 'keep' })
      .replace(/[\p{Cc}\p{Co}]/u, '\ufffd')
      .replace(/\d/, '0')
      .replace(/[%&'()*+,\-./:;<=>?_]/, ' '),
  )
}

/** Every character in lower case. Its place here is its number. */
export const CHARACTERS = [
  ...new Set([
    ...' abcdefghijklmnopqrstuvwxyz0',
    ...PAGES.flatMap(charactersOf).map(lowerCase).toSorted(),
  ]),
]

export const kinds = CHARACTERS.map((character) => KINDS.indexOf(traitsOf(character)[0]))
export const symbolCosts = CHARACTERS.map((character) => traitsOf(character)[1])

export const LETTERS = new Set(
  CHARACTERS.filter((character) => ['latin', 'letter'].includes(traitsOf(character)[0])),
)

/** For each of those bytes, twice its character's number, plus 1 for a capital. */
export const layoutOf = (encoding) =>
  charactersOf(encoding).map((character) => {
    const lower = lowerCase(character)
    return 2 * CHARACTERS.indexOf(lower) + (lower === character ? 0 : 1)
  })
