// The characters that the model knows. Each has a number: the gap, the letters a to z, a digit, then
// the rest in the order of Unicode. Any other character has a number after those.
import {
  packedCodePoints,
  packedKinds,
  packedSymbolCosts,
} from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { isDigit, isLetter, isLowerCase } from './ascii.js'
import { unpackCells, unpackSteps } from './packed.js'

// The kinds of character.
export const GAP = 0
export const DIGIT = 1
export const LATIN = 2
export const OTHER_LETTER = 3
/** An optional vowel, in Hebrew or Arabic. */
export const MARK = 4
/** It may stand inside a word, as a dash does. */
export const JOINER = 5
/** It may too, but seldom starts one. */
export const APOSTROPHE = 6
/** It may stand at either end of a word. */
export const QUOTE = 7
export const OPENER = 8
export const CLOSER = 9
/** It seldom touches a letter. */
export const LONER = 10
/** A part of a drawn box, and a line or block that is drawn in runs. */
export const FRAME = 11
export const RULE = 12
/** An unmapped byte, a control or a character for private use. */
export const BAD = 13
export const KIND_COUNT = 14

export const LAST_ASCII_LETTER = 26
const ASCII_DIGIT = 27
const FIRST_UNKNOWN = 0x1000
const UNKNOWN_SYMBOL_COST = 16

const codePoints = /* @__PURE__ */ once(() => unpackSteps(packedCodePoints))
const numbers = /* @__PURE__ */ once(() => new Map(codePoints().map((one, at) => [one, at])))
const kinds = /* @__PURE__ */ once(() => unpackCells(packedKinds))
const symbolCosts = /* @__PURE__ */ once(() => unpackCells(packedSymbolCosts))

export const codePointOf = (character: number): number =>
  character < FIRST_UNKNOWN ? codePoints()[character] : character - FIRST_UNKNOWN

export function kindOf(character: number): number {
  if (character < FIRST_UNKNOWN) return kinds()[character]
  const text = String.fromCharCode(codePointOf(character))
  if (text === text.toUpperCase()) return LONER
  return text < '\u0370' ? LATIN : OTHER_LETTER
}

export const isLetterKind = (kind: number): boolean => kind === LATIN || kind === OTHER_LETTER
export const isLetterCharacter = (character: number): boolean => isLetterKind(kindOf(character))

export function symbolCostOf(character: number): number {
  if (character < FIRST_UNKNOWN) return symbolCosts()[character]
  return isLetterCharacter(character) ? 0 : UNKNOWN_SYMBOL_COST
}

export const isKnownCodePoint = (codePoint: number): boolean =>
  numbers().has(String.fromCharCode(codePoint).toLowerCase().charCodeAt(0))

/** A layout gives, for each byte, twice its character's number, plus 1 for a capital. */
export const asciiLayout = /* @__PURE__ */ once(() =>
  Array.from({ length: 0x80 }, (_, byte) => {
    if (isLetter(byte)) return 2 * (byte & 0x1f) + (isLowerCase(byte) ? 0 : 1)
    return isDigit(byte) ? 2 * ASCII_DIGIT : 0
  }),
)

/** What a layout has for a code unit of a page's table. */
export function layoutEntryOf(unit: number): number {
  const isBad = unit < 0x20 || (unit >= 0x7f && unit < 0xa0) || (unit >= 0xe000 && unit < 0xf900)
  let text = String.fromCharCode(isBad ? 0xfffd : unit)
  // Some Arabic pages have a byte for each shape of a letter.
  if (unit >= 0xfb50 && unit < 0xff00) text = text.normalize('NFKC').slice(-1)
  const lower = text.toLowerCase().charCodeAt(0)
  const number = numbers().get(lower)
  if (number === undefined && unit < 0x80) return asciiLayout()[unit]
  return 2 * (number ?? FIRST_UNKNOWN + lower) + (lower === text.charCodeAt(0) ? 0 : 1)
}
