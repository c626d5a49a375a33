// Scores the candidates on the words, and puts them in order.
import type { Candidate } from './candidates.js'
import type { Reading } from './reading.js'
import type { Words } from './words.js'

/** All readings are scored on this many bytes, and those not far behind on the rest. */
const SCREENING_BYTES = 64
const SCREENING_LAG = 60
/** A single word with a single accent says little, so how common the encoding is counts for more. */
const LONE_WORD_COST = 1.5
/** The training text has few capitals, and Mac Roman has its punctuation at their bytes. */
const LONE_CAPITAL_COST = 5
const LEAST_RARE_HANDICAP = 6

export interface Score {
  readonly candidate: Candidate
  /** With the handicap. */
  readonly cost: number
}

/** Scores the first `end` bytes. Leaves out what is ruled out, or is `lag` behind a possible guess. */
function score(candidates: Candidate[], words: Words, end: number, lag: number): Score[] {
  const scores: Score[] = []
  let least = Infinity
  for (const candidate of candidates) {
    const { reading, handicap } = candidate
    let start = handicap
    if (words.isLoneWord && handicap > 0) start += LONE_WORD_COST
    if (words.isLoneCapital && handicap >= LEAST_RARE_HANDICAP && !reading.isEbcdic) {
      start += LONE_CAPITAL_COST
    }
    const cost = start + reading.cost(words, end, least + lag - start)
    if (cost >= least + lag) continue
    if (candidate.mayWin) least = Math.min(least, cost)
    // Not every engine's sort is stable, and an earlier candidate must win a tie.
    let place = scores.length
    while (place > 0 && scores[place - 1].cost > cost) place--
    scores.splice(place, 0, { candidate, cost })
  }
  return scores.filter(({ cost }) => cost < least + lag)
}

/** The candidates that are within `lag` bits of the best that may be the guess, the cheapest first. */
export function rank(candidates: Candidate[], words: Words, lag: number): Score[] {
  const { length } = words.nonAscii
  if (length <= SCREENING_BYTES) return score(candidates, words, length, lag)
  const screened = score(candidates, words, SCREENING_BYTES, Math.max(lag, SCREENING_LAG))
  const contenders = screened.map(({ candidate }) => candidate)
  const scores = score(contenders, words, length, lag)
  const hasGuess = scores.some(({ candidate }) => candidate.mayWin)
  // The later words may rule out all that the earlier ones left.
  return hasGuess ? scores : score(candidates, words, length, lag)
}

export function giveSameText(first: Reading, second: Reading, { highBytes }: Words): boolean {
  if (!first.layout || !second.layout) return first === second
  const firstLayout = first.layout()
  const secondLayout = second.layout()
  return highBytes.every((byte) => firstLayout[byte] === secondLayout[byte])
}
