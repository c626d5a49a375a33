// Picks from the excerpt the words that the model scores.
import { isDigit, isLetter, SPACE } from './ascii.js'

/** After this many bytes, a word is taken only for a byte that none before it had. */
const ENOUGH_BYTES = 512
const MOST_BYTES = 2048
/** Chinese, Japanese and Thai have no spaces, so a word can be a whole paragraph. */
const LONGEST_WORD = 256
const MOST_NEIGHBOUR_BYTES = 160

export interface Words {
  /** The distinct words that have a high byte, each with a space after it. */
  nonAscii: number[]
  /** Some of the ASCII words between them, likewise. They hint at the language. */
  neighbours: number[]
  /** By byte, 1 for the high bytes that occur. */
  isSeen: Uint8Array
}

/** This takes in every byte that can be part of a multi-byte character. */
const isInWord = (byte: number): boolean => byte >= 0x40 || isDigit(byte)

function addNonAsciiWord(words: Words, bytes: Uint8Array, start: number, end: number): void {
  const { nonAscii, isSeen } = words
  const last = Math.min(end, start + LONGEST_WORD)
  for (let at = start; at < last; at++) {
    // A rule drawn with one character, of one byte or two, counts as a short one.
    const isRepeat =
      at >= start + 4 &&
      at + 1 < last &&
      bytes[at] === bytes[at - 2] &&
      bytes[at] === bytes[at - 4] &&
      bytes[at + 1] === bytes[at - 1] &&
      bytes[at + 1] === bytes[at - 3]
    if (isRepeat) at++
    else {
      nonAscii.push(bytes[at])
      isSeen[bytes[at]] = 1
    }
  }
  nonAscii.push(SPACE)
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
function addDistinct(words: Words, bytes: Uint8Array): number {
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
    if (hasHighByte) addNonAsciiWord(words, bytes, start, at)
    else {
      for (let from = start; from < at; from++) neighbours.push(bytes[from])
      neighbours.push(SPACE)
    }
  }
  return at
}

/** Near twins differ in a few bytes, and the first of those may come late. */
function addNovel(words: Words, bytes: Uint8Array, from: number): void {
  const { nonAscii, isSeen } = words
  const length = bytes.length
  for (let at = from; at < length; at++) {
    if (isSeen[bytes[at]] === 1) continue
    if (nonAscii.length >= MOST_BYTES) return
    let start = at
    while (start > at - 12 && start > 0 && isInWord(bytes[start - 1])) start--
    let end = at
    while (end < at + 12 && end < length && isInWord(bytes[end])) end++
    addNonAsciiWord(words, bytes, start, end)
  }
}

export function pickWords(excerpt: Uint8Array): Words {
  const words = { nonAscii: [], neighbours: [], isSeen: new Uint8Array(256).fill(1, 0, 0x80) }
  addNovel(words, excerpt, addDistinct(words, excerpt))
  return words
}
