import { packedEncodings } from '../../../tables/detection-model.js'
import { once } from '../../support/once.js'
import { languages, letterCost, placesIn } from './languages.js'
import { unpackSteps } from './packed.js'
import type { Reading } from './reading.js'
import { asciiLayout, shapeCost, shapesOf } from './shapes.js'

function readingsOf(packed: [string, number, string, string]): Reading[] {
  const layout = asciiLayout().concat(unpackSteps(packed[3]))
  const shapes = once(() => shapesOf(layout))
  const sharedCost = (words: number[], end: number): number => shapeCost(shapes(), words, end)
  return unpackSteps(packed[2]).map((number) => {
    const language = languages()[number]
    const places = once(() => placesIn(language.alphabet, layout))
    return {
      encoding: packed[0],
      handicap: packed[1],
      cost: (words, end) => letterCost(language, places(), words, end),
      language,
      layout,
      sharedCost,
    }
  })
}

/** A reading for each language of each encoding. Those of one encoding stand together. */
export const singleByteReadings = (): Reading[] =>
  packedEncodings.reduce<Reading[]>((all, packed) => all.concat(readingsOf(packed)), [])
