// What the ASCII words near the high bytes say of the language.
import { SPACE } from './ascii.js'
import { ENGLISH, languages, letterCost } from './languages.js'

/** ASCII words may be markup, or English beside a name, so they count for little. */
const NEIGHBOUR_WEIGHT = 0.6
const MOST_NEIGHBOUR_COST = 12
const MOST_SWITCH_COST = 6
/** One letter of another script, all alone, is far more often a Latin one with an accent. */
const LONE_LETTER_COST = 6

/** The bits that each language starts behind, and that a script with no such model does. */
export function weighNeighbours(
  neighbours: Uint8Array,
  hasOneHighByte: boolean,
): { languageCosts: number[]; otherScriptCost: number } {
  const costs = languages().map((language) =>
    language.isLatin
      ? letterCost(language, language.asciiPlaces, neighbours, 0, neighbours.length)
      : Infinity,
  )
  const least = Math.min.apply(null, costs)
  let wordCount = 0
  for (let at = 0; at < neighbours.length; at++) if (neighbours[at] === SPACE) wordCount++
  // Any language may stand among English words, at a price.
  const amongEnglish =
    (costs[ENGLISH] - least) * NEIGHBOUR_WEIGHT + Math.min(3 * wordCount, MOST_SWITCH_COST)
  const most = Math.min(amongEnglish, MOST_NEIGHBOUR_COST)
  const otherScriptCost = most + (hasOneHighByte ? LONE_LETTER_COST : 0)
  const languageCosts = costs.map((cost) =>
    cost === Infinity ? otherScriptCost : Math.min((cost - least) * NEIGHBOUR_WEIGHT, most),
  )
  return { languageCosts, otherScriptCost }
}
