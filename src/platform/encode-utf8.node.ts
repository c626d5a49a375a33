import util from 'node:util'
import { type Bytes, concatBytes } from './bytes.js'
import { isLatin1, isAsciiText } from './char-codes.js'
import { takeFirst } from './copy.js'
import type * as base from './encode-utf8.js'
import { BLOCK_UNITS } from './fast-paths.js'
import encodeUtf8 from './kernels/encode-utf8.wat.js'
import { runOnText, startEncodingKernel } from './kernels/encoding.js'
import type { Kernel } from './kernels/kernel.js'
import { type EncodeIntoResult, probeEncoder } from './native-encoder.js'
import {
  canScan,
  HAS_VECTOR_CODECS,
  isAscii,
  putLatin1,
  putUtf8,
  uninitializedBytes,
} from './node-buffer.js'
import { once } from './once.js'
import { newView, rangeOf } from './views.js'

const nativeEncoder = /* @__PURE__ */ once(() => probeEncoder(util.TextEncoder))

/**
 * Four lanes each hold three bytes and a spare one. For two bits a lane, each of which drops a
 * leading byte, the shuffle that packs what is left.
 */
function trimmingShuffles(): Uint8Array {
  const shuffles = new Uint8Array(256 * 16)
  for (let trims = 0; trims < 256; trims++) {
    for (let lane = 0, at = trims * 16; lane < 4; lane++) {
      if (!(trims & (1 << (lane * 2)))) shuffles[at++] = lane * 4
      if (!(trims & (2 << (lane * 2)))) shuffles[at++] = lane * 4 + 1
      shuffles[at++] = lane * 4 + 2
    }
  }
  return shuffles
}

// V8 encodes one code unit at a time, and the kernel eight.
const startKernel = /* @__PURE__ */ once(() => startEncodingKernel(encodeUtf8, trimmingShuffles()))

export const SHORTEST_FAST_TEXT: number = 32

const SHORTEST_FOR_KERNEL = 256

/** Below this, the engine copies a string of one byte a character as fast as we can. */
const SHORTEST_TO_COPY = 2048

/** Copying and testing the copy are both vector code. `text` is Latin-1, as long as `bytes`. */
function copyAscii(text: string, bytes: Uint8Array): boolean {
  if (!canScan()) return false
  // If the text is not ASCII, its UTF-8 will cover all of the copy but perhaps the last byte.
  const last = bytes[text.length - 1]
  putLatin1(text, bytes)
  if (isAscii(bytes)) return true
  bytes[text.length - 1] = last
  return false
}

/** How many code units from `start` make a block that ends between two characters. */
const blockLength = (text: string, start: number): number =>
  text.length - start <= BLOCK_UNITS
    ? text.length - start
    : BLOCK_UNITS - (text.codePointAt(start + BLOCK_UNITS - 1)! > 0xffff ? 1 : 0)

/** The text, of `length` code units, may be a passphrase. */
function clearAfter({ input, output }: Kernel, length: number): void {
  const count = Math.min(length, BLOCK_UNITS)
  input.fill(0, 0, 2 * count)
  output.fill(0, 0, 3 * count + 16)
}

/** V8 makes an array of up to 64 bytes several times as fast as its encoder makes any. */
const LONGEST_CHEAP_ARRAY = 64

/** A Latin-1 character makes two bytes at most. */
const shortScratch = /* @__PURE__ */ once(() => new Uint8Array(2 * SHORTEST_TO_COPY))

function encodeShort(text: string): Bytes | undefined {
  const scratch = shortScratch()
  const result = nativeEncoder()?.encodeInto(text, scratch)
  return result && takeFirst(scratch, result.written)
}

/** Node 24's encoder measures before it writes, which costs more than a second copy does. */
function encodeShortLatin1(text: string): Bytes {
  const scratch = shortScratch()
  return takeFirst(scratch, putUtf8(text, scratch))
}

export const fastEncodeUtf8: typeof base.fastEncodeUtf8 = (text) => {
  const { length } = text
  if (HAS_VECTOR_CODECS && length < SHORTEST_TO_COPY && isLatin1(text) && canScan()) {
    return encodeShortLatin1(text)
  }
  if (length <= LONGEST_CHEAP_ARRAY) return encodeShort(text)
  const isOursFaster =
    length >= SHORTEST_TO_COPY || (length >= SHORTEST_FOR_KERNEL && !isLatin1(text))
  const kernel = isOursFaster && startKernel()
  if (!kernel) return nativeEncoder()?.encode(text)
  // Accented text mostly shows it early, which spares the array.
  if (isLatin1(text) && isAsciiText(text.slice(0, 128))) {
    const bytes = uninitializedBytes(length)
    if (copyAscii(text, bytes)) return bytes
    bytes.fill(0)
  }
  const pieces: Bytes[] = []
  for (let start = 0; start < text.length;) {
    const [read, written] = runOnText(
      kernel,
      text,
      start,
      blockLength(text, start),
      3 * BLOCK_UNITS,
    )
    pieces.push(kernel.output.slice(0, written))
    start += read / 2
  }
  clearAfter(kernel, length)
  if (pieces.length === 1) return pieces[0]
  const bytes = concatBytes(pieces)
  for (const piece of pieces) piece.fill(0)
  return bytes
}

/** `text` has no more code units than `destination` has bytes. */
function writeLong(text: string, destination: Uint8Array): EncodeIntoResult | undefined {
  const { length } = text
  // Most wide text shows it at once, which spares the regular expression.
  const isNarrow = text.charCodeAt(0) <= 0xff && isLatin1(text)
  const kernel = !(HAS_VECTOR_CODECS && isNarrow) && startKernel()
  if (!kernel) return undefined
  if (isNarrow && copyAscii(text, rangeOf(destination, 0, length))) {
    return { read: length, written: length }
  }
  const result = { read: 0, written: 0 }
  for (;;) {
    const count = blockLength(text, result.read)
    const room = Math.min(destination.length - result.written, 3 * BLOCK_UNITS)
    const [read, written] = runOnText(kernel, text, result.read, count, room)
    destination.set(kernel.output.subarray(0, written), result.written)
    result.read += read / 2
    result.written += written
    if (read / 2 < count || result.read === length) break
  }
  clearAfter(kernel, length)
  return result
}

/** The engine's `encodeInto` allocates nothing, so it keeps up for longer than its `encode`. */
const SHORTEST_TO_WRITE_INTO = 1024

// The natives of Node, Bun and Deno read only what fits, so they need no slice.
export const fastEncodeUtf8Into: typeof base.fastEncodeUtf8Into = (source, count, destination) =>
  (count >= SHORTEST_TO_WRITE_INTO && writeLong(source.slice(0, count), newView(destination))) ||
  nativeEncoder()?.encodeInto(source, destination)
