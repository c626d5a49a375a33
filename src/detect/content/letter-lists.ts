// Source code lists letters, as in "ÄÖÜäöüß". No language has such words.

const LIST_COST = 8
const ASCII_COST = 4
const IN_ORDER_COST = 3.5
const OUT_OF_ORDER_COST = 9
const FEWEST_IN_ORDER = 3
/** In characters' numbers, which follow Unicode. */
const LONGEST_STEP = 20
const FURTHEST_TWIN = 8

/**
 * The cost of a word as such a list, or Infinity. A letter is in order if it comes soon after the
 * last in Unicode, or is an earlier one in the other case. Among the few letters of another
 * alphabet any step is short, so there only the shortest counts.
 */
export function listCost(
  layout: number[],
  isLatin: boolean,
  words: Uint8Array,
  start: number,
  end: number,
): number {
  let cost = LIST_COST
  let inOrder = 0
  // The word ends with a space.
  for (let at = start; at < end - 1; at++) {
    if (words[at] < 0x80) {
      cost += ASCII_COST
      continue
    }
    const entry = layout[words[at]]
    const step = at > start ? (entry >> 1) - (layout[words[at - 1]] >> 1) : 0
    let isNext = step > 0 && step <= (isLatin ? LONGEST_STEP : 1) && words[at - 1] >= 0x80
    for (let back = Math.max(start, at - FURTHEST_TWIN); back < at && !isNext; back++) {
      isNext = layout[words[back]] === (entry ^ 1)
    }
    if (isNext) inOrder++
    cost += isNext ? IN_ORDER_COST : OUT_OF_ORDER_COST
  }
  return inOrder >= FEWEST_IN_ORDER ? cost : Infinity
}
