// Picks from the excerpt the words that the model scores.
import { isDigit, isLetter, SPACE } from './ascii.js'
import { weighNeighbours } from './neighbours.js'

/** After this many bytes, a word is taken only for a byte that none before it had. */
const ENOUGH_BYTES = 512
/** Chinese, Japanese and Thai have no spaces, so a word can be a whole paragraph. */
const LONGEST_WORD = 256
const MOST_NEIGHBOUR_BYTES = 160

const LONGEST_REPEATED_PHRASE = 24

export interface Words {
  /** The distinct words that have a high byte, each with a space after it. */
  nonAscii: Uint8Array
  /** The distinct high bytes. */
  highBytes: number[]
  /** By byte, 1 if it starts a word after a number, or ends one before a number. */
  isByNumber: Uint8Array
  /** Where each word ends, after its space. */
  ends: number[]
  /** By language, the bits that it starts behind for how badly the ASCII words nearby suit it. */
  languageCosts: number[]
  /** The same for a script that is not Latin. */
  otherScriptCost: number
  /** Whether one word with one accent is all there is. */
  isLoneWord: boolean
  /** Whether the only high byte is an accented capital in windows-1252. */
  isLoneCapital: boolean
}

interface Picked {
  nonAscii: number[]
  /** Some of the ASCII words between them, likewise. They hint at the language. */
  neighbours: number[]
  highBytes: number[]
  /** By byte, 1 for ASCII and for the high bytes that occur. */
  isSeen: Uint8Array
  isByNumber: Uint8Array
}

/** This takes in every byte that can be part of a multi-byte character. */
export const isInWord = (byte: number): boolean => byte >= 0x40 || isDigit(byte)

/** The length of the bytes at `at` that only repeat those before them, or 0. */
function repeatLength(bytes: Uint8Array, start: number, at: number, end: number): number {
  const longest = Math.min(LONGEST_REPEATED_PHRASE, at - start, end - at)
  const first = bytes[at]
  for (let period = 2; period <= longest; period++) {
    if (bytes[at - period] !== first) continue
    let same = 1
    while (same < period && bytes[at + same] === bytes[at + same - period]) same++
    if (same < period) continue
    // Words do have one character or syllable twice.
    const isThird = at - start >= 4 && first === bytes[at - 4] && bytes[at + 1] === bytes[at - 3]
    return period > 2 || isThird ? period : 0
  }
  return 0
}

function addNonAsciiWord(words: Picked, bytes: Uint8Array, start: number, end: number): void {
  const { nonAscii, isSeen } = words
  const last = Math.min(end, start + LONGEST_WORD)
  for (let at = start; at < last; at++) {
    const repeated = repeatLength(bytes, start, at, end)
    if (repeated > 0) at += repeated - 1
    else {
      nonAscii.push(bytes[at])
      if (isSeen[bytes[at]] === 0) words.highBytes.push(bytes[at])
      isSeen[bytes[at]] = 1
    }
  }
  nonAscii.push(SPACE)
}

function noteNumbers({ isByNumber }: Picked, bytes: Uint8Array, start: number, end: number): void {
  if (start > 1 && bytes[start - 1] === SPACE && isDigit(bytes[start - 2])) {
    isByNumber[bytes[start]] = 1
  }
  if (end + 1 < bytes.length && bytes[end] === SPACE && isDigit(bytes[end + 1])) {
    isByNumber[bytes[end - 1]] = 1
  }
  if (end - start < 2) return
  if (isDigit(bytes[start + 1])) isByNumber[bytes[start]] = 1
  if (isDigit(bytes[end - 2])) isByNumber[bytes[end - 1]] = 1
}

// The characters "#", "&", "/", "<" and "=".
const MARKUP = [0x23, 0x26, 0x2f, 0x3c, 0x3d]

/** A word of prose has letters only and a space beside it, and does not touch markup. */
function isProse(bytes: Uint8Array, start: number, end: number): boolean {
  const before = start > 0 ? bytes[start - 1] : SPACE
  const after = end < bytes.length ? bytes[end] : SPACE
  if (before !== SPACE && after !== SPACE) return false
  if (MARKUP.includes(before) || MARKUP.includes(after)) return false
  for (let at = start; at < end; at++) if (!isLetter(bytes[at])) return false
  return true
}

/** Adds words until there are enough, and returns where it stopped. */
function addDistinct(words: Picked, bytes: Uint8Array): number {
  const { nonAscii, neighbours } = words
  // A name or a currency sign that fills a column is one piece of evidence, not a thousand.
  const hashes = new Set<number>()
  const length = bytes.length
  let at = 0
  for (; at < length && nonAscii.length < ENOUGH_BYTES; at++) {
    const start = at
    let hash = 0
    let allBits = 0
    for (; at < length && isInWord(bytes[at]); at++) {
      allBits |= bytes[at]
      if (!isDigit(bytes[at])) hash = ((hash << 5) + hash + bytes[at]) & 0xffffff
    }
    const hasHighByte = allBits >= 0x80
    if (at === start || (!hasHighByte && neighbours.length >= MOST_NEIGHBOUR_BYTES)) continue
    if (hashes.has(hash) || (!hasHighByte && !isProse(bytes, start, at))) continue
    hashes.add(hash)
    if (hasHighByte) {
      addNonAsciiWord(words, bytes, start, at)
      noteNumbers(words, bytes, start, at)
    } else {
      for (let from = start; from < at; from++) neighbours.push(bytes[from])
      neighbours.push(SPACE)
    }
  }
  return at
}

/** Near twins differ in a few bytes, and the first of those may come late. */
function addNovel(words: Picked, bytes: Uint8Array, from: number): void {
  const { isSeen } = words
  const length = bytes.length
  for (let at = from; at < length; at++) {
    if (isSeen[bytes[at]] === 1) continue
    let start = at
    while (start > at - 12 && start > 0 && isInWord(bytes[start - 1])) start--
    let end = at
    while (end < at + 12 && end < length && isInWord(bytes[end])) end++
    addNonAsciiWord(words, bytes, start, end)
  }
}

export function pickWords(excerpt: Uint8Array): Words {
  const picked: Picked = {
    nonAscii: [],
    neighbours: [],
    highBytes: [],
    isSeen: new Uint8Array(256).fill(1, 0, 0x80),
    isByNumber: new Uint8Array(256),
  }
  addNovel(picked, excerpt, addDistinct(picked, excerpt))
  const { highBytes, isByNumber, neighbours } = picked
  const nonAscii = new Uint8Array(picked.nonAscii)
  const ends: number[] = []
  let highCount = 0
  for (let at = 0; at < nonAscii.length; at++) {
    if (nonAscii[at] >= 0x80) highCount++
    else if (nonAscii[at] === SPACE) ends.push(at + 1)
  }
  const { languageCosts, otherScriptCost } = weighNeighbours(
    new Uint8Array(neighbours),
    highCount === 1,
  )
  const isLoneWord = highCount === 1 && neighbours.length === 0
  return {
    nonAscii,
    highBytes,
    isByNumber,
    ends,
    languageCosts,
    otherScriptCost,
    isLoneWord,
    isLoneCapital: highCount === 1 && highBytes[0] >= 0xc0 && highBytes[0] < 0xdf,
  }
}
