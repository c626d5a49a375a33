import { packedEncodings } from '../../../tables/detection/model.js'
import { once } from '../../support/once.js'
import { SPACE } from './ascii.js'
import { languages, letterCost, placesIn, type Language } from './languages.js'
import { unpackSteps } from './packed.js'
import type { Reading } from './reading.js'
import { asciiLayout, shapeCost, shapesOf } from './shapes.js'

/** The bits that a word pays to choose its own language. */
const CHOICE_COST = 3.5

interface Spelling {
  language: Language
  places(): Uint8Array
}

/** The cost if each word may be in another language, as in a list of names. */
function mixedCost(spellings: Spelling[], words: number[], end: number): number {
  const places = spellings.map((spelling) => spelling.places())
  let cost = 0
  for (let start = 0; start < end;) {
    const wordEnd = Math.min(end, words.indexOf(SPACE, start) + 1)
    let least = Infinity
    for (let at = 0; at < spellings.length; at++) {
      const { language } = spellings[at]
      least = Math.min(
        least,
        language.rarity + letterCost(language, places[at], words, start, wordEnd),
      )
    }
    cost += least + CHOICE_COST
    start = wordEnd
  }
  return cost
}

function readingsOf(packed: [string, number, string, string]): Reading[] {
  const layout = asciiLayout().concat(unpackSteps(packed[3]))
  const shapes = once(() => shapesOf(layout))
  const sharedCost = (words: number[], end: number): number => shapeCost(shapes(), words, end)
  const reading = (spoken: number[], cost: Reading['cost']): Reading => ({
    encoding: packed[0],
    handicap: packed[1],
    cost,
    languages: spoken,
    layout,
    sharedCost,
  })

  const spoken = unpackSteps(packed[2])
  const spellings = spoken.map((number) => {
    const language = languages()[number]
    return { language, places: once(() => placesIn(language.alphabet, layout)) }
  })
  const readings = spellings.map(({ language, places }, at) =>
    reading(
      [spoken[at]],
      (words, end) => language.rarity + letterCost(language, places(), words, 0, end),
    ),
  )
  if (spoken.length > 1 && spellings[0].language.isLatin) {
    readings.push(reading(spoken, (words, end) => mixedCost(spellings, words, end)))
  }
  return readings
}

/** A reading for each language of each encoding. Those of one encoding stand together. */
export const singleByteReadings = (): Reading[] =>
  packedEncodings.reduce<Reading[]>((all, packed) => all.concat(readingsOf(packed)), [])
