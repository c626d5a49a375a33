// Whether the model's best reading can be believed.
import { isLetter, SPACE } from './ascii.js'
import { giveSameText, type Score } from './ranking.js'
import type { Words } from './words.js'

/** The lead in bits that makes a guess confident. */
export const CONFIDENT_LEAD = 10
/**
 * This is enough over a rival, whose handicap is large. It is also enough with many words, since the
 * language is then known, and the model's costs are nearer the truth.
 */
const SHORTER_LEAD = 6
const MANY_WORDS = 8
/** A rare encoding that beats a common one must lead by this share of their handicaps' gap more. */
const UPSET_SHARE = 0.5
/** No reading that is further behind than this can matter. */
export const LONGEST_LEAD = 17

function leadsClearly(best: Score, scores: Score[], words: Words): boolean {
  return scores.every(({ candidate, cost }) => {
    const upset = Math.max(0, best.candidate.handicap - candidate.handicap) * UPSET_SHARE
    const isEasy = candidate.isRival || words.ends.length >= MANY_WORDS
    const needed = isEasy ? SHORTER_LEAD : CONFIDENT_LEAD + upset
    return (
      cost - best.cost >= needed || giveSameText(best.candidate.reading, candidate.reading, words)
    )
  })
}

/** How many bytes it takes for their counts to matter as much as the first estimate of them. */
const PRIOR_BYTES = 48
const UNKNOWN_CHARSET_HANDICAP = 16
/** Names, codes and rare ideographs suit the model less well than prose does. */
const ALLOWANCE_PER_BYTE = 0.75

/**
 * The cost of the words in a charset and language of which nothing is known, so that each byte is
 * as likely as it has been so far. The right reading knows more than that, and does better.
 */
function unknownCharsetCost({ nonAscii }: Words): number {
  const counts = new Uint16Array(256)
  let cost = UNKNOWN_CHARSET_HANDICAP
  for (let at = 0; at < nonAscii.length; at++) {
    const byte = nonAscii[at]
    const estimate = byte === SPACE ? 1 / 8 : isLetter(byte) ? 1 / 52 : 1 / 256
    const slot = isLetter(byte) ? byte | 0x20 : byte
    cost +=
      ALLOWANCE_PER_BYTE - Math.log2((counts[slot]++ + PRIOR_BYTES * estimate) / (at + PRIOR_BYTES))
  }
  return cost
}

/** One character in one word is one piece of evidence, however often that word comes. */
const restsOnOneThing = ({ candidate }: Score, { ends, highBytes }: Words): boolean =>
  ends.length === 1 && highBytes.length <= (candidate.reading.layout ? 1 : 2)

/** Whether the reading is sound, and explains the words better than an unknown charset would. */
export function looksLikeText(best: Score, words: Words, excerpt: Uint8Array): boolean {
  const { reading, handicap } = best.candidate
  return reading.isSound(words, excerpt) && best.cost - handicap < unknownCharsetCost(words)
}

export const isClearWinner = (best: Score, scores: Score[], words: Words): boolean =>
  !restsOnOneThing(best, words) && leadsClearly(best, scores, words)
