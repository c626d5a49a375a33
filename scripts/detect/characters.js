// Numbers the characters of the single-byte encodings, and says how each behaves in text.
import { TextDecoder } from 'web-encoding-polyfill'
import { SINGLE_BYTE } from './languages.js'

/** In the order of the constants in src/detect/content/shapes.ts. */
const KINDS = 'gap digit latin letter mark joiner apostrophe quote opener closer loner bad'.split(
  ' ',
)

/** Training text has few symbols, so their kinds and their costs in bits are our estimates. */
const SYMBOLS = [
  ['apostrophe', 5, '’'],
  ['joiner', 6, '\u00a0'],
  ['joiner', 8, '–—…'],
  ['joiner', 11, '´·\u00ad\u200c\u200e\u200f׳״־'],
  ['quote', 7, '“”«»'],
  ['quote', 9, '‘•'],
  ['quote', 14, '‹›―΄'],
  ['opener', 9, '„'],
  ['opener', 10, '¿¡§№'],
  ['opener', 13, '‚¥µ₪฿₫'],
  ['closer', 8, '°®،'],
  ['closer', 10, '™ºª²؟؛'],
  ['closer', 13, '³¢'],
  ['loner', 7, '£€©'],
  ['loner', 11, '½×±─═'],
  ['loner', 13, '¼¾│║█'],
]
const RARE_SYMBOL = ['loner', 16]

function traitsOf(character) {
  const listed = SYMBOLS.find(([, , members]) => members.includes(character))
  if (listed) return listed
  if (/[\x80-\x9f\ufffd]/.test(character)) return ['bad', 26]
  if (character === ' ') return ['gap', 0]
  if (character === '0') return ['digit', 0]
  // Hebrew and Arabic vowels are optional, so they stay out of the pairs of letters.
  if (/[\u05b0-\u05c2\u064b-\u0652\u0640]/.test(character)) return ['mark', 4]
  if (/[ƒˆˇ]/.test(character)) return RARE_SYMBOL
  if (/[\p{Script=Latin}\u0300-\u0323]/u.test(character)) return ['latin', 0]
  if (/[\p{L}\p{M}]/u.test(character)) return ['letter', 0]
  return /\p{Nd}/u.test(character) ? ['digit', 10] : RARE_SYMBOL
}

export const lowerCase = (text) => text.replaceAll('İ', 'i').toLowerCase()

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, at) => 0x80 + at)
const highHalfOf = (encoding) => [...new TextDecoder(encoding).decode(HIGH_BYTES)]

/** Every character in lower case. Its place here is its number. */
export const CHARACTERS = [
  ...new Set([
    ...' abcdefghijklmnopqrstuvwxyz0',
    ...Object.keys(SINGLE_BYTE).flatMap(highHalfOf).map(lowerCase),
  ]),
]

export const kinds = CHARACTERS.map((character) => KINDS.indexOf(traitsOf(character)[0]))
export const symbolCosts = CHARACTERS.map((character) => traitsOf(character)[1])

export const LETTERS = new Set(
  CHARACTERS.filter((character) => ['latin', 'letter'].includes(traitsOf(character)[0])),
)

/** For each high byte, twice its character's number, plus 1 for a capital. */
export const layoutOf = (encoding) =>
  highHalfOf(encoding).map((character) => {
    const lower = lowerCase(character)
    return 2 * CHARACTERS.indexOf(lower) + (lower === character ? 0 : 1)
  })
