// Scores the readings of text that is in a legacy encoding, or in damaged UTF-8.
import { once } from '../../support/once.js'
import { SPACE } from './ascii.js'
import { ENGLISH, languages, letterCost } from './languages.js'
import { isFourByteGb18030, multiByteReadings } from './multi-byte.js'
import { ON_REQUEST, type Reading } from './reading.js'
import { singleByteReadings } from './single-byte.js'
import type { Words } from './words.js'

/** All readings are scored on this many bytes, and those not far behind on the rest. */
const SCREENING_BYTES = 128
const MOST_LAG = 160
/** Behind another language in the same encoding. */
const WRONG_LANGUAGE_LAG = 32

/** With `among`, the caller's order takes the place of our handicaps. */
const LATER_CHOICE_HANDICAP = 2

/** ASCII words may be markup, or English beside a name, so they count for little. */
const NEIGHBOUR_WEIGHT = 0.6
const MOST_NEIGHBOUR_COST = 12
const MOST_SWITCH_COST = 6
/** One letter of another script, all alone, is far more often a Latin one with an accent. */
const LONE_LETTER_COST = 6
const LONE_WORD_COST = 1.5

/** Names that give the same text as an encoding that has a reading. */
const SAME_AS = new Map([
  ['gb18030', 'gbk'],
  ['iso-8859-8-i', 'iso-8859-8'],
])

const allReadings = /* @__PURE__ */ once(() => singleByteReadings().concat(multiByteReadings()))

interface Candidate {
  reading: Reading
  encoding: string
  handicap: number
  cost: number
}

function candidatesFor(among: readonly string[] | undefined): Candidate[] {
  const candidates: Candidate[] = []
  for (const reading of allReadings()) {
    const { encoding, handicap } = reading
    if (among) {
      const place = among.findIndex((name) => (SAME_AS.get(name) ?? name) === encoding)
      const lateness = place > 0 ? LATER_CHOICE_HANDICAP + place / 64 : 0
      if (place >= 0) {
        candidates.push({ reading, encoding: among[place], handicap: lateness, cost: 0 })
      }
    } else if (handicap !== ON_REQUEST) candidates.push({ reading, encoding, handicap, cost: 0 })
  }
  return candidates
}

/** Adds to each handicap for how badly the ASCII words suit the candidate's languages. */
function weighNeighbours(candidates: Candidate[], { nonAscii, neighbours }: Words): void {
  const costs = languages().map((language) =>
    language.isLatin
      ? letterCost(language, language.asciiPlaces, neighbours, 0, neighbours.length)
      : Infinity,
  )
  const least = Math.min.apply(null, costs)
  const wordCount = neighbours.filter((byte) => byte === SPACE).length
  // Any language may stand among English words, at a price.
  const amongEnglish =
    (costs[ENGLISH] - least) * NEIGHBOUR_WEIGHT + Math.min(3 * wordCount, MOST_SWITCH_COST)
  const hasOneHighByte =
    nonAscii.length < SCREENING_BYTES && nonAscii.filter((byte) => byte >= 0x80).length === 1
  for (const candidate of candidates) {
    if (candidate.encoding === 'utf-8') continue
    // A single word with a single accent says little, so how common the encoding is counts for more.
    if (hasOneHighByte && wordCount === 0 && candidate.handicap > 0) {
      candidate.handicap += LONE_WORD_COST
    }
    let own = Infinity
    for (const language of candidate.reading.languages) own = Math.min(own, costs[language])
    candidate.handicap += Math.min(
      (own - least) * NEIGHBOUR_WEIGHT,
      amongEnglish,
      MOST_NEIGHBOUR_COST,
    )
    if (own === Infinity && hasOneHighByte) candidate.handicap += LONE_LETTER_COST
  }
}

/** Scores the first `end` bytes, and returns the candidates that still have a chance. */
function keepContenders(candidates: Candidate[], words: number[], end: number): Candidate[] {
  const leastByEncoding = new Map<string, number>()
  let layout: number[] | undefined
  let shared = 0
  let least = Infinity
  for (const candidate of candidates) {
    const { reading, encoding } = candidate
    if (reading.layout !== layout) shared = reading.sharedCost?.(words, end) ?? 0
    layout = reading.layout
    // Letters only add to the cost, so they need no scoring once it is hopeless.
    const cost = candidate.handicap + shared
    candidate.cost = cost < least + MOST_LAG ? cost + reading.cost(words, end) : Infinity
    least = Math.min(least, candidate.cost)
    leastByEncoding.set(
      encoding,
      Math.min(candidate.cost, leastByEncoding.get(encoding) ?? Infinity),
    )
  }
  return candidates.filter(
    ({ cost, encoding }) =>
      cost < least + MOST_LAG && cost < leastByEncoding.get(encoding)! + WRONG_LANGUAGE_LAG,
  )
}

function giveSameText(first: Reading, second: Reading, isSeen: Uint8Array): boolean {
  const { layout } = first
  if (!layout || !second.layout) return first === second
  if (layout === second.layout) return true
  for (let byte = 0x80; byte < 0x100; byte++) {
    if (isSeen[byte] === 1 && layout[byte] !== second.layout[byte]) return false
  }
  return true
}

export interface BestReading {
  encoding: string
  cost: number
  /** By how many bits it beats the best reading that gives another text. */
  lead: number
}

/** Undefined if every candidate is ruled out. */
export function findBestReading(
  words: Words,
  among: readonly string[] | undefined,
  mayBeUtf8: boolean,
): BestReading | undefined {
  const { nonAscii, isSeen } = words
  let candidates = candidatesFor(among).filter(({ encoding }) => mayBeUtf8 || encoding !== 'utf-8')
  weighNeighbours(candidates, words)
  if (nonAscii.length > SCREENING_BYTES) {
    candidates = keepContenders(candidates, nonAscii, SCREENING_BYTES)
  }
  candidates = keepContenders(candidates, nonAscii, nonAscii.length)
  if (candidates.length === 0) return undefined

  const best = candidates.reduce((first, second) => (second.cost < first.cost ? second : first))
  let { encoding } = best
  let lead = MOST_LAG
  for (const candidate of candidates) {
    if (!giveSameText(best.reading, candidate.reading, isSeen)) {
      lead = Math.min(lead, candidate.cost - best.cost)
    } else if (among && among.indexOf(candidate.encoding) < among.indexOf(encoding)) {
      encoding = candidate.encoding
    }
  }
  // The two decode alike, but only gb18030 can write such text back.
  if (encoding === 'gbk' && !among && nonAscii.some((_, at) => isFourByteGb18030(nonAscii, at))) {
    encoding = 'gb18030'
  }
  return { encoding, cost: best.cost - best.handicap, lead }
}

/** The encodings that are not ruled out, the likeliest first. An encoding may stand more than once. */
export function rankReadings(
  words: Words,
  among: readonly string[] | undefined,
  mayBeUtf8: boolean,
): string[] {
  const { nonAscii } = words
  const candidates = candidatesFor(among).filter(
    ({ encoding }) => mayBeUtf8 || encoding !== 'utf-8',
  )
  weighNeighbours(candidates, words)
  for (const candidate of candidates) {
    const { sharedCost, cost } = candidate.reading
    candidate.cost =
      candidate.handicap +
      (sharedCost?.(nonAscii, nonAscii.length) ?? 0) +
      cost(nonAscii, nonAscii.length)
  }
  return candidates
    .filter(({ cost }) => cost < Infinity)
    .sort((first, second) => first.cost - second.cost)
    .map(({ encoding }) => encoding)
}
