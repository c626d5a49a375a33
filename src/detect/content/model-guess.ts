// The guess that the model makes where structure does not decide.
import { FOREIGN_LETTER_COST, isLetter, SPACE } from './ascii.js'
import { type Candidate, candidatesFor, type Preferences } from './candidates.js'
import { CONFIDENT_LEAD, isClearWinner, LONGEST_LEAD, looksLikeText } from './confidence.js'
import { toAsciiOrder } from './ebcdic.js'
import { hasWesternAccent, utf8WordsIn, withoutUtf8 } from './mixed.js'
import { isFourByteGb18030, multiByteReadings } from './multi-byte.js'
import { giveSameText, rank, type Score } from './ranking.js'
import type { Reading } from './reading.js'
import { countUtf8 } from './utf-8.js'
import { pickWords, type Words } from './words.js'

export interface ModelGuess {
  encoding: string
  confident: boolean
  looksLikeText: boolean
  /** Whether some of the words are UTF-8, though the guess is not. */
  isMixed: boolean
  /** What a high byte costs in this reading. */
  highByteCost: number
}

/** Which readings compete. */
export type Field = 'legacy' | 'legacy or utf-8' | 'ebcdic'

const isUtf8 = ({ encoding }: Reading): boolean => encoding === 'utf-8'

const candidatesIn = (field: Field, preferences: Preferences): Candidate[] =>
  candidatesFor(preferences).filter(({ reading }) =>
    reading.isEbcdic || field === 'ebcdic'
      ? reading.isEbcdic && field === 'ebcdic'
      : field === 'legacy or utf-8' || !isUtf8(reading),
  )

const wordsFor = (field: Field, excerpt: Uint8Array): Words =>
  pickWords(field === 'ebcdic' ? toAsciiOrder(excerpt) : excerpt)

const costOf = (reading: Reading, words: Words): number =>
  reading.cost(words, words.nonAscii.length, Infinity)

/** The bits by which a word must be likelier as UTF-8, to be taken for that amid legacy text. */
const FOREIGN_WORD_LEAD = 13
const WESTERN_WORD_LEAD = 6

function hasUtf8Words(reading: Reading, candidates: Uint8Array[]): boolean {
  const utf8 = multiByteReadings().find(isUtf8)!
  return candidates.some((word) => {
    const words = pickWords(word)
    const isWestern = !!reading.layout && hasWesternAccent(word)
    const lead = isWestern ? WESTERN_WORD_LEAD : FOREIGN_WORD_LEAD
    return costOf(utf8, words) + lead < costOf(reading, words)
  })
}

function nameOf(best: Score, scores: Score[], words: Words, { among }: Preferences): string {
  const { reading, encoding } = best.candidate
  const alike = scores.filter(({ candidate }) => giveSameText(reading, candidate.reading, words))
  if (among) {
    return among.find(({ name }) => alike.some(({ candidate }) => candidate.encoding === name))!
      .name
  }
  // One accent is too little to tell the language by, so the commonest page that has it is named.
  const commonest = alike.find(({ candidate }) => candidate.handicap === 0 && candidate.mayWin)
  if (commonest && words.highBytes.length === 1) return commonest.candidate.encoding
  // The two decode alike, but only gb18030 can write such text back.
  const { nonAscii } = words
  const hasFourBytes =
    encoding === 'gbk' && nonAscii.some((_, at) => isFourByteGb18030(nonAscii, at))
  return hasFourBytes ? 'gb18030' : encoding
}

function highByteCostOf({ cost, candidate }: Score, { nonAscii }: Words): number {
  let highCount = 0
  let highCost = cost - candidate.handicap
  for (let at = 0; at < nonAscii.length; at++) {
    if (nonAscii[at] >= 0x80) highCount++
    else if (isLetter(nonAscii[at])) highCost -= FOREIGN_LETTER_COST
  }
  return Math.max(3, highCost / highCount)
}

/** Undefined if every candidate is ruled out. */
export function guessByModel(
  excerpt: Uint8Array,
  field: Field,
  preferences: Preferences,
): ModelGuess | undefined {
  const words = wordsFor(field, excerpt)
  const scores = rank(candidatesIn(field, preferences), words, LONGEST_LEAD)
  const best = scores.find(({ candidate }) => candidate.mayWin)
  if (!best) return undefined
  const { reading } = best.candidate
  const isText = looksLikeText(best, words, excerpt)
  const isMixed =
    field !== 'ebcdic' && !isUtf8(reading) && hasUtf8Words(reading, utf8WordsIn(excerpt))
  return {
    encoding: nameOf(best, scores, words, preferences),
    confident: isText && !isMixed && !isUtf8(reading) && isClearWinner(best, scores, words),
    looksLikeText: isText,
    isMixed,
    highByteCost: highByteCostOf(best, words),
  }
}

const MOST_WORDS_OF_INPUT = 4096

/** Whether input that was guessed to be legacy text has words in UTF-8, in its excerpt or beyond. */
export function hasRealUtf8(
  excerpt: Uint8Array,
  input: Uint8Array,
  preferences: Preferences,
): boolean {
  const scores = rank(candidatesIn('legacy', preferences), pickWords(excerpt), LONGEST_LEAD)
  const reading = scores.find(({ candidate }) => candidate.mayWin)?.candidate.reading
  if (!reading) return false
  // Double-byte text is often valid UTF-8 by chance, as Korean "창" is "â". A long search would find
  // a likely word, and a character or two prove nothing.
  const words = reading.layout
    ? utf8WordsIn(excerpt).concat(utf8WordsIn(input, MOST_WORDS_OF_INPUT))
    : utf8WordsIn(excerpt).filter((word) => word.length > 5 || hasWesternAccent(word))
  return hasUtf8Words(reading, words)
}

/** A look at a whole input, whose excerpt passed for one encoding. */
export function turnsOutMixed(
  excerpt: Uint8Array,
  input: Uint8Array,
  isUtf8: boolean,
  preferences: Preferences,
): boolean {
  if (isUtf8) return countUtf8(input).bad > 0
  const words = utf8WordsIn(input)
  if (words.length === 0) return false
  return words.some(hasWesternAccent) || hasRealUtf8(excerpt, input, preferences)
}

/** The guess for the part of a mixed input that is not UTF-8. */
export const guessLegacyPart = (
  excerpt: Uint8Array,
  preferences: Preferences,
): ModelGuess | undefined => guessByModel(withoutUtf8(excerpt), 'legacy', preferences)

/** The encodings that are not ruled out, the likeliest first. A rival must be close to count. */
export function rankByModel(excerpt: Uint8Array, field: Field, preferences: Preferences): string[] {
  const scores = rank(candidatesIn(field, preferences), wordsFor(field, excerpt), Infinity)
  return scores
    .filter(({ candidate, cost }) => candidate.mayWin || cost < scores[0].cost + CONFIDENT_LEAD)
    .map(({ candidate }) => candidate.encoding)
}

/** More distinct bytes than this are not valid UTF-8 by chance. */
const MOST_BYTES_BY_CHANCE = 8
/** Valid UTF-8 is much commoner than its look-alikes, so a small lead over one is enough. */
const LEAD_OVER_LOOK_ALIKE = 9
/** For an accented letter with no plain one beside it, as Korean "치킨" is "ġŲ". */
const LONE_ACCENT_COST = 4

/** Whether the characters are few, and none is a sign, an emoji or a part of Latin text. */
function mayBeChance(excerpt: Uint8Array): boolean {
  const seen = new Set<number>()
  const isInText = (byte: number): boolean => isLetter(byte) || byte === SPACE
  for (let at = 0; at < excerpt.length; at++) {
    const byte = excerpt[at]
    if (byte < 0x80) continue
    if (seen.add(byte).size > MOST_BYTES_BY_CHANCE || byte === 0xe2 || byte >= 0xf0) return false
    const isLatin = byte >= 0xc2 && byte <= 0xc5
    if (isLatin && (isInText(excerpt[at - 1]) || isInText(excerpt[at + 2]))) return false
  }
  return !(seen.has(0xc2) && seen.size === 2)
}

/** Whether valid UTF-8 is also a likely text in a legacy encoding, as one short word can be. */
export function hasLegacyLookAlike(excerpt: Uint8Array, preferences: Preferences): boolean {
  if (!mayBeChance(excerpt)) return false
  const words = pickWords(excerpt)
  const accents = words.nonAscii.filter((byte) => byte >= 0xc3 && byte <= 0xc5).length
  const utf8Cost = costOf(multiByteReadings().find(isUtf8)!, words) + accents * LONE_ACCENT_COST
  const limit = utf8Cost + LEAD_OVER_LOOK_ALIKE
  return candidatesIn('legacy', preferences).some(({ reading, handicap, isRival }) => {
    // Two letters of a single-byte page are cheap, and any character of UTF-8 has two bytes.
    const start = reading.layout ? handicap + LEAD_OVER_LOOK_ALIKE / 2 : 0
    return !isRival && start + costOf(reading, words) < limit && reading.isSound(words, excerpt)
  })
}
