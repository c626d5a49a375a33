// What words cost for their shape in a single-byte encoding, whatever the language: their capitals,
// and where their symbols stand.
import { once } from '../../support/once.js'
import {
  APOSTROPHE,
  BAD,
  CLOSER,
  codePointOf,
  DIGIT,
  FRAME,
  GAP,
  isLetterKind,
  JOINER,
  KIND_COUNT,
  kindOf,
  LATIN,
  layoutEntryOf,
  LONER,
  MARK,
  OPENER,
  OTHER_LETTER,
  QUOTE,
  RULE,
  symbolCostOf,
} from './characters.js'
import type { Words } from './words.js'

const isDrawing = (kind: number): boolean => kind === FRAME || kind === RULE

function contactCost(first: number, second: number): number {
  if (second === MARK) return first === OTHER_LETTER || first === MARK ? 0 : 10
  // A frame's corners and joints come with its rules, and its sides may touch the text.
  if (isDrawing(first) && isDrawing(second)) return first === RULE || second === RULE ? -5 : 2
  if (isDrawing(first) || isDrawing(second)) {
    return isLetterKind(first) || isLetterKind(second) ? 6 : 0
  }
  if (first === GAP) return second === APOSTROPHE ? 9 : second === JOINER ? 1 : 0
  if (isLetterKind(first)) {
    if (isLetterKind(second)) return first === second ? 0 : 7
    if (second === DIGIT) return 5
    return second === OPENER || second === LONER ? 7 : 0
  }
  if (isLetterKind(second)) {
    if (first === DIGIT) return 4
    return first === LONER ? 9 : first === CLOSER ? 7 : 0
  }
  return first >= QUOTE && second >= QUOTE ? 2 : 0
}

const contactCosts = /* @__PURE__ */ once(() =>
  Float32Array.from({ length: KIND_COUNT * KIND_COUNT }, (_, at) =>
    contactCost(Math.floor(at / KIND_COUNT), at % KIND_COUNT),
  ),
)

const SYMBOL_INSIDE_WORD_COST = 9
const JOINER_INSIDE_WORD_COST = 2
/** An apostrophe or a hard space has a short word on one side, as in "l’eau" and "we’ll". */
const JOINER_AMID_WORD_COST = 5
/** A text that has a rare symbol once is likely to have it again. */
const MOST_REPEATED_SYMBOL_COST = 11
const LIST_CASE_COST = 3
const UNITS = '€£¥µ°§₪฿₫№×'
/** Each of these comes with the one beside it. */
const PAIRS = '[]{}«»‹›'
const UNPAIRED_COST = 7
/** A line is drawn by repeating a character, and no language has a letter three times in a row. */
const CONTINUED_LINE_COST = 1.5
const TRIPLED_LETTER_COST = 8
const UNIT_BY_NUMBER_GAIN = 4

// Capitals are scored by a small machine. Its states are, in order: between words; after a small
// letter; after a first capital; after more capitals; and between words after a word in capitals.
// Each has four columns: for anything but a letter, a small letter, a capital, and "ß" or a
// Vietnamese tone, which stand among capitals too.
const NEXT_STATES = [0, 1, 2, 1, 0, 1, 2, 1, 0, 1, 3, 2, 4, 1, 3, 3, 4, 1, 3, 1]
const CASE_COSTS = [0, 0.25, 2, 2, 0, 0, 11, 0, 1, 0.25, 3, 0, 0, 7, 0, 1, 0, 1.5, 0.75, 2]

/** An encoding's traits, by byte. */
export interface Shapes {
  kinds: Uint8Array
  symbolCosts: Uint8Array
  /** What a symbol costs beyond that, the first time. */
  noveltyCosts: Uint8Array
  isUnit: Uint8Array
  /** The byte of the other half of a pair, or 0. */
  partners: Uint8Array
  caseColumns: Uint8Array
}

export function shapesOf(layout: number[]): Shapes {
  const shapes = {
    kinds: new Uint8Array(256),
    symbolCosts: new Uint8Array(256),
    noveltyCosts: new Uint8Array(256),
    isUnit: new Uint8Array(256),
    partners: new Uint8Array(256),
    caseColumns: new Uint8Array(256),
  }
  layout.forEach((entry, byte) => {
    const kind = kindOf(entry >> 1)
    const cost = symbolCostOf(entry >> 1)
    const character = String.fromCharCode(codePointOf(entry >> 1))
    shapes.kinds[byte] = kind
    shapes.symbolCosts[byte] = kind === BAD ? cost : Math.min(cost, MOST_REPEATED_SYMBOL_COST)
    shapes.noveltyCosts[byte] = cost - shapes.symbolCosts[byte]
    if (isLetterKind(kind)) {
      shapes.caseColumns[byte] = /ß|[\u0300-\u0323]/.test(character) ? 3 : 1 + (entry & 1)
    } else if (UNITS.includes(character)) shapes.isUnit[byte] = 1
    else if (PAIRS.includes(character)) {
      const partner = layoutEntryOf(PAIRS.charCodeAt(PAIRS.indexOf(character) ^ 1))
      shapes.partners[byte] = Math.max(0, layout.indexOf(partner))
    }
  })
  return shapes
}

/** For the symbol or joiner at `at`, which has a letter on each side. */
function insideWordCost(kinds: Uint8Array, words: Uint8Array, at: number): number {
  const kind = kinds[words[at]]
  if (kind >= QUOTE) return kind === FRAME ? 0 : SYMBOL_INSIDE_WORD_COST
  const isLetterAt = (step: number): boolean => isLetterKind(kinds[words[at + step]])
  const isAmid = at > 2 && isLetterAt(-2) && isLetterAt(-3) && isLetterAt(2) && isLetterAt(3)
  return (isAmid ? JOINER_AMID_WORD_COST : 0) + (kind === JOINER ? JOINER_INSIDE_WORD_COST : 0)
}

/** Whether three accented letters stand together here. That is a list of them, in either case. */
function isAmongAccents(kinds: Uint8Array, words: Uint8Array, at: number): boolean {
  const isAccent = (place: number): boolean =>
    place >= 0 && place < words.length && words[place] >= 0x80 && kinds[words[place]] === LATIN
  if (!isAccent(at)) return false
  if (isAccent(at + 1)) return isAccent(at - 1) || isAccent(at + 2)
  return isAccent(at - 1) && isAccent(at - 2)
}

/** The cost of the first `end` bytes, or Infinity if it passes `limit` or more than strays are bad. */
export function shapeCost(shapes: Shapes, words: Words, end: number, limit: number): number {
  const { kinds, symbolCosts, caseColumns } = shapes
  const { nonAscii, highBytes, isByNumber } = words
  const contacts = contactCosts()
  let cost = 0
  for (let at = 0; at < highBytes.length; at++) {
    const byte = highBytes[at]
    cost +=
      shapes.noveltyCosts[byte] - UNIT_BY_NUMBER_GAIN * (shapes.isUnit[byte] & isByNumber[byte])
    if (shapes.partners[byte] > 0 && !highBytes.includes(shapes.partners[byte])) {
      cost += UNPAIRED_COST
    }
  }
  let badCount = 0
  let state = 0
  let last = GAP
  let lastButOne = GAP
  for (let at = 0; at < end; at++) {
    const byte = nonAscii[at]
    const kind = kinds[byte]
    const move = state * 4 + caseColumns[byte]
    const caseCost = CASE_COSTS[move]
    const isInList = caseCost > LIST_CASE_COST && isAmongAccents(kinds, nonAscii, at)
    const isRepeat = byte >= 0x80 && at > 0 && byte === nonAscii[at - 1]
    if (isRepeat && kind === RULE) cost += CONTINUED_LINE_COST
    else cost += symbolCosts[byte] + contacts[last * KIND_COUNT + kind]
    if (isRepeat && kind >= LATIN && kind <= MARK && byte === nonAscii[at - 2]) {
      cost += TRIPLED_LETTER_COST
    }
    cost += isInList ? LIST_CASE_COST : caseCost
    if (last >= JOINER && isLetterKind(kind) && isLetterKind(lastButOne)) {
      cost += insideWordCost(kinds, nonAscii, at - 1)
    }
    if (cost > limit || (kind === BAD && ++badCount > 3 + end / 32)) return Infinity
    state = NEXT_STATES[move]
    lastButOne = last
    last = kind
  }
  return cost
}
