// Scores the readings of text that is in a legacy encoding, or in damaged UTF-8.
import { once } from '../../support/once.js'
import { SPACE } from './ascii.js'
import { ENGLISH, languages, letterCost } from './languages.js'
import { isFourByteGb18030, multiByteReadings } from './multi-byte.js'
import { ON_REQUEST, type Reading } from './reading.js'
import { singleByteReadings } from './single-byte.js'
import type { Words } from './words.js'

/** All readings are scored on this many bytes, and those not far behind on the rest. */
const FIRST_ROUND_BYTES = 128
const HOPELESS_LAG = 160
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

interface Entry {
  reading: Reading
  encoding: string
  handicap: number
  cost: number
}

function entriesFor(among: readonly string[] | undefined): Entry[] {
  const entries: Entry[] = []
  for (const reading of allReadings()) {
    const { encoding, handicap } = reading
    if (among) {
      const place = among.findIndex((name) => (SAME_AS.get(name) ?? name) === encoding)
      const lateness = place > 0 ? LATER_CHOICE_HANDICAP + place / 64 : 0
      if (place >= 0) entries.push({ reading, encoding: among[place], handicap: lateness, cost: 0 })
    } else if (handicap !== ON_REQUEST) entries.push({ reading, encoding, handicap, cost: 0 })
  }
  return entries
}

/** Adds to each handicap for how badly the ASCII words suit the entry's languages. */
function weighNeighbours(entries: Entry[], { telling, neighbours }: Words): void {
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
    telling.length < FIRST_ROUND_BYTES && telling.filter((byte) => byte >= 0x80).length === 1
  for (const entry of entries) {
    if (entry.encoding === 'utf-8') continue
    // A single word with a single accent says little, so how common the encoding is counts for more.
    if (hasOneHighByte && wordCount === 0 && entry.handicap > 0) entry.handicap += LONE_WORD_COST
    let own = Infinity
    for (const language of entry.reading.languages) own = Math.min(own, costs[language])
    entry.handicap += Math.min((own - least) * NEIGHBOUR_WEIGHT, amongEnglish, MOST_NEIGHBOUR_COST)
    if (own === Infinity && hasOneHighByte) entry.handicap += LONE_LETTER_COST
  }
}

/** Scores the first `end` bytes, and returns the entries that still have a chance. */
function playRound(entries: Entry[], words: number[], end: number): Entry[] {
  const leastByEncoding = new Map<string, number>()
  let layout: number[] | undefined
  let shared = 0
  let least = Infinity
  for (const entry of entries) {
    const { reading, encoding } = entry
    if (reading.layout !== layout) shared = reading.sharedCost?.(words, end) ?? 0
    layout = reading.layout
    // Letters only add to the cost, so they need no scoring once it is hopeless.
    const cost = entry.handicap + shared
    entry.cost = cost < least + HOPELESS_LAG ? cost + reading.cost(words, end) : Infinity
    least = Math.min(least, entry.cost)
    leastByEncoding.set(encoding, Math.min(entry.cost, leastByEncoding.get(encoding) ?? Infinity))
  }
  return entries.filter(
    ({ cost, encoding }) =>
      cost < least + HOPELESS_LAG && cost < leastByEncoding.get(encoding)! + WRONG_LANGUAGE_LAG,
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

export interface Winner {
  encoding: string
  cost: number
  /** By how many bits it beats the best reading that gives another text. */
  lead: number
}

/** Undefined if every candidate is ruled out. */
export function findWinner(
  words: Words,
  among: readonly string[] | undefined,
  mayBeUtf8: boolean,
): Winner | undefined {
  const { telling, isSeen } = words
  let entries = entriesFor(among).filter(({ encoding }) => mayBeUtf8 || encoding !== 'utf-8')
  weighNeighbours(entries, words)
  if (telling.length > FIRST_ROUND_BYTES) entries = playRound(entries, telling, FIRST_ROUND_BYTES)
  entries = playRound(entries, telling, telling.length)
  if (entries.length === 0) return undefined

  const best = entries.reduce((first, second) => (second.cost < first.cost ? second : first))
  let { encoding } = best
  let lead = HOPELESS_LAG
  for (const entry of entries) {
    if (!giveSameText(best.reading, entry.reading, isSeen)) {
      lead = Math.min(lead, entry.cost - best.cost)
    } else if (among && among.indexOf(entry.encoding) < among.indexOf(encoding)) {
      encoding = entry.encoding
    }
  }
  // The two decode alike, but only gb18030 can write such text back.
  if (encoding === 'gbk' && !among && telling.some((_, at) => isFourByteGb18030(telling, at))) {
    encoding = 'gb18030'
  }
  return { encoding, cost: best.cost - best.handicap, lead }
}
