// Scores the readings of text that is in a legacy encoding, or in damaged UTF-8.
import { once } from '../../support/once.js'
import { SPACE } from './ascii.js'
import { languages, letterCost, type Language } from './languages.js'
import { isFourByteGb18030, multiByteReadings } from './multi-byte.js'
import { ON_REQUEST, type Reading } from './reading.js'
import { singleByteReadings } from './single-byte.js'
import type { Words } from './words.js'

/** All readings are scored on this many bytes, and those not far behind on the rest. */
const FIRST_ROUND_BYTES = 128
const HOPELESS_LAG = 160

/** With `among`, the caller's order takes the place of our handicaps. */
const LATER_CHOICE_HANDICAP = 2

/** ASCII words may be markup, or English beside a name, so they count for little. */
const NEIGHBOUR_WEIGHT = 0.6
const MOST_NEIGHBOUR_COST = 12
const MOST_SWITCH_COST = 5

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

/** Adds to each handicap for how badly the ASCII words suit the entry's language. */
function weighNeighbours(entries: Entry[], neighbours: number[]): void {
  const costs = new Map<Language | undefined, number>()
  let least = Infinity
  for (const language of languages()) {
    if (!language.isLatin) continue
    const cost = letterCost(language, language.asciiPlaces, neighbours, neighbours.length)
    costs.set(language, cost)
    least = Math.min(least, cost)
  }
  const english = costs.get(languages()[0])!
  const wordCount = neighbours.filter((byte) => byte === SPACE).length
  const switchCost = Math.min(2 * wordCount, MOST_SWITCH_COST)
  for (const entry of entries) {
    const own = costs.get(entry.reading.language)
    // Any language may stand among English words, at a price.
    const amongEnglish = (english - least) * NEIGHBOUR_WEIGHT + switchCost
    const alone = own === undefined ? Infinity : (own - least) * NEIGHBOUR_WEIGHT
    entry.handicap += Math.min(alone, amongEnglish, MOST_NEIGHBOUR_COST)
  }
}

/** Scores the first `end` bytes, and returns the entries that still have a chance. */
function playRound(entries: Entry[], words: number[], end: number): Entry[] {
  let layout: number[] | undefined
  let shared = 0
  let least = Infinity
  for (const entry of entries) {
    const { reading } = entry
    if (reading.layout !== layout) shared = reading.sharedCost?.(words, end) ?? 0
    layout = reading.layout
    entry.cost = shared < Infinity ? entry.handicap + shared + reading.cost(words, end) : shared
    least = Math.min(least, entry.cost)
  }
  return entries.filter(({ cost }) => cost < least + HOPELESS_LAG)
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
  weighNeighbours(entries, words.neighbours)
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
