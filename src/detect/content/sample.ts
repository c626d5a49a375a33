// Keeps the few parts of an input of any length that say something about its encoding.
import { rangeOf } from '../../support/views.js'
import { ESCAPE, LINE_FEED } from './ascii.js'

/** Enough of the start to recognise UTF-16 and UTF-32. */
export const HEAD_LENGTH = 1024
/** How much ASCII is kept on each side of a byte of evidence. */
const CONTEXT_LENGTH = 40
const SAMPLE_LENGTH = 65536
const SHORTEST_RUN_TO_READ_AS_WORDS = 256

/** A high byte, NUL or escape. The other controls mean the same in all but UTF-16 and UTF-32. */
const isEvidence = (byte: number): boolean => byte >= 0x80 || byte === 0 || byte === ESCAPE

export interface ContentSample {
  /** The first bytes, as they came. */
  head: number[]
  /** The bytes of evidence with their context. A line feed stands for the ASCII that was left out. */
  excerpt: Uint8Array
  excerptLength: number
  /** The latest ASCII that is not in the excerpt, kept in case a byte of evidence comes next. */
  skipped: number[]
  /** How many more ASCII bytes belong to the context of the last byte of evidence. */
  contextLeft: number
  /** The offset of the first byte of evidence, or -1. */
  firstEvidence: number
  /** Whether the last byte was an escape, whose meaning depends on the next. */
  isAfterEscape: boolean
  hasEscapes: boolean
  /** Of all the input so far. */
  length: number
}

export const createSample = (): ContentSample => ({
  head: [],
  excerpt: new Uint8Array(64),
  excerptLength: 0,
  skipped: [],
  contextLeft: 0,
  firstEvidence: -1,
  isAfterEscape: false,
  hasEscapes: false,
  length: 0,
})

export const isFull = (sample: ContentSample): boolean => sample.excerptLength >= SAMPLE_LENGTH

export const excerptOf = (sample: ContentSample): Uint8Array =>
  rangeOf(sample.excerpt, 0, sample.excerptLength)

/** Skips four bytes at a time from `start`, and stops at or just before the next byte of evidence. */
function skipWords(bytes: Uint8Array, start: number): number {
  const rest = rangeOf(bytes, start, bytes.length)
  if (rest.byteOffset % 4 !== 0) return start
  const count = Math.floor(rest.length / 4)
  const words = new Int32Array(rest.buffer, rest.byteOffset, count)
  let at = 0
  for (; at < count; at++) {
    const word = words[at]
    // Subtracting 1 sets the top bit of a byte that is 0, and the XOR turns an escape into 0.
    if ((word | (word - 0x01010101) | ((word ^ 0x1b1b1b1b) - 0x01010101)) & 0x80808080) break
  }
  return start + at * 4
}

function findEvidence(bytes: Uint8Array, start: number): number {
  const end = bytes.length
  for (let at = start; at < end; at++) {
    // One of four neighbouring offsets is aligned.
    const run = at - start - SHORTEST_RUN_TO_READ_AS_WORDS
    if (run >= 0 && run < 4) at = skipWords(bytes, at)
    if (at === end || isEvidence(bytes[at])) return at
  }
  return end
}

/** Passes over ASCII, and returns where it ends. */
function skip(sample: ContentSample, bytes: Uint8Array, start: number): number {
  const { skipped } = sample
  const end = findEvidence(bytes, start)
  for (let at = Math.max(start, end - CONTEXT_LENGTH - 1); at < end; at++) skipped.push(bytes[at])
  if (skipped.length > CONTEXT_LENGTH) {
    skipped.splice(0, skipped.length - CONTEXT_LENGTH - 1)
    skipped[0] = LINE_FEED
  }
  return end
}

/** Adds as much of `bytes` to the excerpt as there is room for. */
function append(sample: ContentSample, bytes: ArrayLike<number>): void {
  const needed = sample.excerptLength + bytes.length
  if (needed > sample.excerpt.length) {
    const larger = new Uint8Array(Math.max(needed, 4 * sample.excerptLength))
    larger.set(sample.excerpt)
    sample.excerpt = larger
  }
  sample.excerpt.set(bytes, sample.excerptLength)
  sample.excerptLength = Math.min(needed, SAMPLE_LENGTH)
}

/** Prepares for a byte of evidence at `offset` of the whole input. */
function openContext(sample: ContentSample, offset: number): void {
  if (sample.firstEvidence < 0) sample.firstEvidence = offset
  append(sample, sample.skipped)
  sample.skipped.length = 0
  sample.contextLeft = CONTEXT_LENGTH
}

/** Keeps bytes until an escape comes or the context runs out, and returns where that is. */
function keep(sample: ContentSample, bytes: Uint8Array, start: number): number {
  const end = Math.min(bytes.length, start + SAMPLE_LENGTH - sample.excerptLength)
  let contextEnd = start + sample.contextLeft
  let at = start
  for (; at < end && at < contextEnd; at++) {
    const byte = bytes[at]
    if (byte >= 0x80 || byte === 0) contextEnd = at + 1 + CONTEXT_LENGTH
    else if (byte === ESCAPE) break
  }
  append(sample, rangeOf(bytes, start, at))
  sample.contextLeft = contextEnd - at
  return at
}

export function addToSample(sample: ContentSample, bytes: Uint8Array): void {
  const { head } = sample
  const end = bytes.length
  for (let at = 0; at < end && head.length < HEAD_LENGTH; at++) head.push(bytes[at])

  for (let at = 0; at < end && !isFull(sample);) {
    const byte = bytes[at]
    if (sample.isAfterEscape) {
      sample.isAfterEscape = false
      // ISO-2022-JP's escapes go on with "$" or "(". A terminal's colours say nothing.
      if (byte !== 0x24 && byte !== 0x28) continue
      openContext(sample, sample.length + at - 1)
      append(sample, [ESCAPE])
      sample.hasEscapes = true
    } else if (byte === ESCAPE) {
      sample.isAfterEscape = true
      at++
    } else {
      if (isEvidence(byte)) openContext(sample, sample.length + at)
      at = sample.contextLeft > 0 ? keep(sample, bytes, at) : skip(sample, bytes, at)
    }
  }
  sample.length += end
}
