// Keeps the few parts of an input of any length that say something about its encoding.
import { rangeOf } from '../../support/views.js'

/** Enough of the start to recognise UTF-16, UTF-32 and data that is not text. */
const HEAD_LENGTH = 1024
/** How much ASCII is kept on each side of a telling byte. */
const CONTEXT_LENGTH = 40
const MOST_TELLING_BYTES = 4096
const MOST_EXCERPT_BYTES = 32768
const SHORTEST_RUN_TO_READ_AS_WORDS = 256
const LINE_FEED = 0x0a
export const ESCAPE = 0x1b

/** Printable ASCII, or white space from tab to carriage return. */
export const isPlain = (byte: number): boolean =>
  byte < 0x80 && (byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d))

/** A high byte, NUL or escape. The other controls mean the same in all but UTF-16 and UTF-32. */
export const isTelling = (byte: number): boolean => byte >= 0x80 || byte === 0 || byte === ESCAPE

export interface Sample {
  /** The first bytes, as they came. */
  head: number[]
  /** The telling bytes with their context. A line feed stands for the ASCII that was left out. */
  excerpt: number[]
  /** The latest ASCII that is not in the excerpt, kept in case a telling byte comes next. */
  skipped: number[]
  /** How many more ASCII bytes belong to the context of the last telling byte. */
  contextLeft: number
  tellingCount: number
  /** The offset of the first telling byte, or -1. */
  firstTelling: number
  /** Whether the last byte was an escape whose meaning depends on the next. */
  isAfterEscape: boolean
  length: number
}

export const createSample = (): Sample => ({
  head: [],
  excerpt: [],
  skipped: [],
  contextLeft: 0,
  tellingCount: 0,
  firstTelling: -1,
  isAfterEscape: false,
  length: 0,
})

export const isFull = (sample: Sample): boolean =>
  sample.tellingCount >= MOST_TELLING_BYTES || sample.excerpt.length >= MOST_EXCERPT_BYTES

/** Skips four bytes at a time from `start`, and stops at or just before the next telling byte. */
function skipWords(bytes: Uint8Array, start: number): number {
  const rest = rangeOf(bytes, start, bytes.length)
  if (rest.byteOffset % 4 !== 0) return start
  const words = new Int32Array(rest.buffer, rest.byteOffset, rest.length >>> 2)
  const count = words.length
  let at = 0
  for (; at < count; at++) {
    const word = words[at]
    // Subtracting 1 sets the top bit of a byte that is 0, and the XOR turns an escape into 0.
    if ((word | (word - 0x01010101) | ((word ^ 0x1b1b1b1b) - 0x01010101)) & 0x80808080) break
  }
  return start + at * 4
}

function findTelling(bytes: Uint8Array, start: number): number {
  const end = bytes.length
  for (let at = start; at < end; at++) {
    // One of four neighbouring offsets is aligned.
    const run = at - start - SHORTEST_RUN_TO_READ_AS_WORDS
    if (run >= 0 && run < 4) at = skipWords(bytes, at)
    if (at === end || isTelling(bytes[at])) return at
  }
  return end
}

function skip(sample: Sample, bytes: Uint8Array, start: number, end: number): void {
  const { skipped } = sample
  for (let at = Math.max(start, end - CONTEXT_LENGTH - 1); at < end; at++) skipped.push(bytes[at])
  if (skipped.length <= CONTEXT_LENGTH) return
  skipped.splice(0, skipped.length - CONTEXT_LENGTH - 1)
  skipped[0] = LINE_FEED
}

function keepTelling(sample: Sample, byte: number, offset: number): void {
  const { excerpt, skipped } = sample
  if (skipped.length > 0) {
    for (let at = 0; at < skipped.length; at++) excerpt.push(skipped[at])
    skipped.length = 0
  }
  excerpt.push(byte)
  if (sample.firstTelling < 0) sample.firstTelling = offset
  sample.tellingCount++
  sample.contextLeft = CONTEXT_LENGTH
}

export function addToSample(sample: Sample, bytes: Uint8Array): void {
  const { head } = sample
  const end = bytes.length
  for (let at = 0; at < end && head.length < HEAD_LENGTH; at++) head.push(bytes[at])

  let at = 0
  while (at < end && !isFull(sample)) {
    const byte = bytes[at]
    if (sample.isAfterEscape) {
      sample.isAfterEscape = false
      // ISO-2022-JP's escapes go on with "$" or "(". A terminal's colours say nothing.
      if (byte === 0x24 || byte === 0x28) keepTelling(sample, ESCAPE, sample.length + at - 1)
    } else if (isTelling(byte)) {
      if (byte === ESCAPE) sample.isAfterEscape = true
      else keepTelling(sample, byte, sample.length + at)
      at++
    } else if (sample.contextLeft > 0) {
      sample.excerpt.push(byte)
      sample.contextLeft--
      at++
    } else {
      const next = findTelling(bytes, at)
      skip(sample, bytes, at, next)
      at = next
    }
  }
  sample.length += end
}
