// What words cost for their shape in a single-byte encoding, whatever the language: their capitals,
// and where their symbols stand.
import { packedKinds, packedSymbolCosts } from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { isDigit, isLetter, isLowerCase } from './ascii.js'
import { unpackCells } from './packed.js'

// The kinds of character.
const GAP = 0
const DIGIT = 1
const LATIN = 2
const OTHER_LETTER = 3
/** An optional vowel, in Hebrew or Arabic. */
const MARK = 4
/** It may stand inside a word, as a dash does. */
const JOINER = 5
/** It may too, but seldom starts one. */
const APOSTROPHE = 6
/** It may stand at either end of a word. */
const QUOTE = 7
const OPENER = 8
const CLOSER = 9
/** It seldom touches a letter. */
const LONER = 10
/** An unmapped byte or a C1 control. */
const BAD = 11
const KIND_COUNT = 12

// Characters have numbers of the model's own: the gap, the letters a to z, a digit, then the rest.
export const LAST_ASCII_LETTER = 26
const ASCII_DIGIT = 27

/** A layout gives, for each byte, twice its character's number, plus 1 for a capital. */
export const asciiLayout = /* @__PURE__ */ once(() =>
  Array.from({ length: 0x80 }, (_, byte) => {
    if (isLetter(byte)) return 2 * (byte & 0x1f) + (isLowerCase(byte) ? 0 : 1)
    return isDigit(byte) ? 2 * ASCII_DIGIT : 0
  }),
)

const kinds = /* @__PURE__ */ once(() => unpackCells(packedKinds))
const symbolCosts = /* @__PURE__ */ once(() => unpackCells(packedSymbolCosts))

const isLetterKind = (kind: number): boolean => kind === LATIN || kind === OTHER_LETTER
export const isLetterCharacter = (character: number): boolean => isLetterKind(kinds()[character])

function contactCost(first: number, second: number): number {
  if (second === MARK) return first === OTHER_LETTER || first === MARK ? 0 : 10
  if (first === GAP) return second === APOSTROPHE ? 6 : second === JOINER ? 1 : 0
  if (isLetterKind(first)) {
    if (isLetterKind(second)) return first === second ? 0 : 7
    if (second === DIGIT) return 5
    return second === OPENER || second === LONER ? 7 : 0
  }
  if (isLetterKind(second)) {
    if (first === DIGIT) return 4
    // One capital often follows a degree sign.
    return first === LONER ? 7 : first === CLOSER ? 3 : 0
  }
  return first >= QUOTE && second >= QUOTE ? 2 : 0
}

const contactCosts = /* @__PURE__ */ once(() =>
  Float32Array.from({ length: KIND_COUNT * KIND_COUNT }, (_, at) =>
    contactCost(Math.floor(at / KIND_COUNT), at % KIND_COUNT),
  ),
)

const SYMBOL_INSIDE_WORD_COST = 6

// Capitals are scored by a small machine. Its states are, in order: between words; after a small
// letter; after a first capital; after more capitals; and between words after a word in capitals.
// Each has three columns: for anything but a letter, a small letter and a capital.
const NEXT_STATES = [0, 1, 2, 0, 1, 2, 0, 1, 3, 4, 1, 3, 4, 1, 3]
const CASE_COSTS = [0, 0.25, 2, 0, 0, 9, 1, 0.25, 3, 0, 7, 0, 0, 1.5, 0.75]

/** An encoding's traits, by byte. */
export interface Shapes {
  kinds: Uint8Array
  symbolCosts: Uint8Array
  caseColumns: Uint8Array
}

export const shapesOf = (layout: number[]): Shapes => ({
  kinds: Uint8Array.from(layout, (entry) => kinds()[entry >> 1]),
  symbolCosts: Uint8Array.from(layout, (entry) => symbolCosts()[entry >> 1]),
  caseColumns: Uint8Array.from(layout, (entry) =>
    isLetterCharacter(entry >> 1) ? 1 + (entry & 1) : 0,
  ),
})

/** The cost of the first `end` bytes of `words`, or Infinity if more than strays are bad. */
export function shapeCost(shapes: Shapes, words: number[], end: number): number {
  const { kinds, symbolCosts, caseColumns } = shapes
  const contacts = contactCosts()
  let cost = 0
  let badCount = 0
  let state = 0
  let last = GAP
  let lastButOne = GAP
  for (let at = 0; at < end; at++) {
    const byte = words[at]
    const kind = kinds[byte]
    const move = state * 3 + caseColumns[byte]
    cost += symbolCosts[byte] + contacts[last * KIND_COUNT + kind] + CASE_COSTS[move]
    if (last >= QUOTE && isLetterKind(kind) && isLetterKind(lastButOne)) {
      cost += SYMBOL_INSIDE_WORD_COST
    }
    if (kind === BAD && ++badCount > 3 + end / 32) return Infinity
    state = NEXT_STATES[move]
    lastButOne = last
    last = kind
  }
  return cost
}
