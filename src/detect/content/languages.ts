// What a word costs in each alphabetic language: for each letter, the bits of surprise at seeing it
// after the one before.
import { packedLanguages } from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { FOREIGN_LETTER_COST } from './ascii.js'
import { unpackCells, unpackSteps } from './packed.js'
import { asciiLayout, isLetterCharacter, LAST_ASCII_LETTER } from './characters.js'

/** What each level of a pair adds to the cost of its second letter. */
const PAIR_COSTS = [0, -1.25, 1.5, -2.5, 3, -3.75, 5, -5.5, 7]
/**
 * For letters outside the alphabet: ASCII among another script, an accent that Western names and
 * loan words bring, and any other.
 */
const OUTSIDER_COSTS = [FOREIGN_LETTER_COST, 14, 20]

// The numbers of two languages.
export const ENGLISH = 0
export const WESTERN = 1
const LEAST_COST = 0.25

export interface Language {
  isLatin: boolean
  /** The bits that it starts behind the commoner languages of its encodings. */
  rarity: number
  /** The numbers of its characters. The first is the gap between words. */
  alphabet: number[]
  /** A square with a row for each of those, then for each kind of outsider. */
  costs: Float32Array
  /** By place in the alphabet, how much of the text is that character. */
  shares: number[]
  /** What `placesIn` gives for ASCII alone. */
  asciiPlaces: Uint8Array
}

const westernAlphabet = /* @__PURE__ */ once(() => unpackSteps(packedLanguages[WESTERN][0]))

const outsiderKind = (character: number): number =>
  character <= LAST_ASCII_LETTER ? 0 : westernAlphabet().includes(character) ? 1 : 2

/** For each byte of a layout, its row and column in the costs of a language. */
export function placesIn(alphabet: number[], layout: number[]): Uint8Array {
  const places = new Uint8Array(256)
  layout.forEach((entry, byte) => {
    const character = entry >> 1
    if (!isLetterCharacter(character)) return
    const place = alphabet.indexOf(character)
    places[byte] = place >= 0 ? place : alphabet.length + outsiderKind(character)
  })
  return places
}

function unpackLanguage(packed: [string, string, string, number]): Language {
  const alphabet = unpackSteps(packed[0])
  const letterCosts = unpackCells(packed[1])
    .map((halfBits) => halfBits / 2)
    .concat(OUTSIDER_COSTS)
  const levels = unpackCells(packed[2], PAIR_COSTS.length)
  const size = alphabet.length
  const width = letterCosts.length
  const costs = new Float32Array(width * width)
  for (let first = 0, at = 0; first < width; first++) {
    for (let second = 0; second < width; second++) {
      const level = first < size && second < size ? levels[first * size + second] : 0
      costs[at++] = Math.max(LEAST_COST, letterCosts[second] + PAIR_COSTS[level])
    }
  }
  costs[0] = 0
  const asciiPlaces = placesIn(alphabet, asciiLayout())
  const shares = letterCosts.map((cost) => 2 ** -cost)
  return { isLatin: alphabet[1] === 1, rarity: packed[3], alphabet, costs, shares, asciiPlaces }
}

export const languages = /* @__PURE__ */ once(() => packedLanguages.map(unpackLanguage))

/** The cost of the words from `start`, where one begins, to `end`. */
export function letterCost(
  language: Language,
  places: Uint8Array,
  words: Uint8Array,
  start: number,
  end: number,
): number {
  const { costs } = language
  const width = language.alphabet.length + OUTSIDER_COSTS.length
  let cost = 0
  let row = 0
  for (let at = start; at < end; at++) {
    const place = places[words[at]]
    cost += costs[row + place]
    row = place * width
  }
  return cost
}
