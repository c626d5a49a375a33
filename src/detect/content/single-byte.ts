// Reads the model's languages through the layout of a single-byte page.
import { packedCandidates, packedRivals } from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { asciiLayout, BAD, LAST_ASCII_LETTER, layoutEntryOf } from './characters.js'
import { layoutInAsciiOrder } from './ebcdic.js'
import { ENGLISH, type Language, languages, letterCost, placesIn } from './languages.js'
import { listCost } from './letter-lists.js'
import { unpackSteps } from './packed.js'
import type { Reading } from './reading.js'
import { shapeCost, shapesOf } from './shapes.js'
import type { Words } from './words.js'

/**
 * The bits that a word pays to be in another language than the last, as in a list of names. It pays
 * more, the longer one language has led.
 */
const LATIN_SWITCH_COST = 3.5
const OTHER_SWITCH_COST = 8

/** A language as one page spells it. */
interface Spelling {
  number: number
  language: Language
  places: Uint8Array
  /** While words are scored: the least cost so far that ends in this language. */
  cost: number
}

/** The cheapest way through the words, on which the language may change between any two. */
function lettersCost(
  spellings: Spelling[],
  layout: number[],
  words: Words,
  end: number,
  limit: number,
): number {
  const { nonAscii, ends, languageCosts } = words
  let least = 0
  let leader = 0
  let streak = 1
  for (let word = 0, start = 0; start < end; start = ends[word++]) {
    const wordEnd = Math.min(end, ends[word])
    const before = least + Math.log2(streak)
    const lastLeader = leader
    const asList = listCost(layout, spellings[0].language.isLatin, nonAscii, start, wordEnd)
    least = Infinity
    for (let at = 0; at < spellings.length; at++) {
      const spelling = spellings[at]
      const { language } = spelling
      const { isLatin, rarity } = language
      const switchCost = isLatin ? LATIN_SWITCH_COST : OTHER_SWITCH_COST
      const entry =
        word === 0
          ? rarity + languageCosts[spelling.number]
          : Math.min(spelling.cost, before + rarity + switchCost)
      const own = letterCost(language, spelling.places, nonAscii, start, wordEnd)
      spelling.cost = entry + Math.min(own, asList)
      if (spelling.cost < least) {
        least = spelling.cost
        leader = at
      }
    }
    streak = leader === lastLeader ? streak + 1 : 1
    if (least > limit) return Infinity
  }
  return least
}

function readingOf(
  encoding: string,
  handicap: number,
  isEbcdic: boolean,
  layout: () => number[],
  spoken: () => number[],
): Reading {
  const shapes = once(() => shapesOf(layout()))
  const spellings = once(() =>
    spoken().map((number) => {
      const language = languages()[number]
      return { number, language, places: placesIn(language.alphabet, layout()), cost: 0.5 }
    }),
  )
  return {
    encoding,
    handicap,
    isEbcdic,
    layout,
    cost(words, end, limit) {
      const shape = shapeCost(shapes(), words, end, limit)
      return shape < Infinity
        ? shape + lettersCost(spellings(), layout(), words, end, limit - shape)
        : shape
    },
    isSound: ({ highBytes }) => highBytes.every((byte) => shapes().kinds[byte] !== BAD),
  }
}

/** `entries` are those of the last bytes of the page. */
const layoutOf = (entries: number[], isEbcdic: boolean): number[] =>
  isEbcdic ? layoutInAsciiOrder(entries) : asciiLayout().concat(entries.slice(-0x80))

function unpackReading(packed: [string, number, string, string]): Reading {
  const entries = unpackSteps(packed[3])
  const isEbcdic = entries.length > 0x80
  const layout = once(() => layoutOf(entries, isEbcdic))
  return readingOf(packed[0], packed[1], isEbcdic, layout, () => unpackSteps(packed[2]))
}

export const candidatePages = /* @__PURE__ */ once(() => packedCandidates.map(unpackReading))

/** The pages that a guess gives only if the caller asks for them. */
export const rivalPages = /* @__PURE__ */ once(() => packedRivals.map(unpackReading))

/** A page may lack this share of a language's letters outside ASCII. */
const MOST_MISSING_SHARE = 0.1

/** The numbers of the languages that can be written with a layout. */
function languagesOf(layout: number[]): number[] {
  const characters = new Set(layout.map((entry) => entry >> 1))
  const numbers: number[] = []
  languages().forEach(({ alphabet, shares }, number) => {
    let all = 0
    let missing = 0
    alphabet.forEach((character, place) => {
      if (character <= LAST_ASCII_LETTER) return
      all += shares[place]
      if (!characters.has(character)) missing += shares[place]
    })
    if (number === ENGLISH || missing <= MOST_MISSING_SHARE * all) numbers.push(number)
  })
  return numbers
}

const tableReadings = /* @__PURE__ */ new WeakMap<() => Uint16Array, Reading>()

/** The reading of a page that the model does not know. */
export function readingOfTable(name: string, table: () => Uint16Array, isEbcdic: boolean): Reading {
  let reading = tableReadings.get(table)
  if (!reading) {
    const layout = once(() => layoutOf(Array.from(table(), layoutEntryOf), isEbcdic))
    reading = readingOf(name, 0, isEbcdic, layout, () => languagesOf(layout()))
    tableReadings.set(table, reading)
  }
  return reading
}
