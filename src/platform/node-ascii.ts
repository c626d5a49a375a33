import { Buffer, HAS_VECTOR_CODECS, isAscii, readLatin1 } from './node-buffer.js'
import { rangeOf } from './views.js'

/** A guess from three bytes. Node's tests read everything, so this comes first. */
export const looksAscii = (bytes: Uint8Array, start: number, end: number): boolean =>
  (bytes[start] | bytes[start + ((end - start) >>> 2)] | bytes[start + ((end - start) >>> 1)]) <
  0x80

/** Before Node 24, measuring a string is a cheaper call than testing bytes, but may waste a copy. */
const LONGEST_TO_MEASURE = HAS_VECTOR_CODECS ? 0 : 4096

/** The string of the range, if it is all ASCII. */
export function readIfAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (!looksAscii(bytes, start, end)) return undefined
  if (end - start > LONGEST_TO_MEASURE) {
    return isAscii(rangeOf(bytes, start, end)) ? readLatin1(bytes, start, end) : undefined
  }
  const text = readLatin1(bytes, start, end)
  return Buffer.byteLength(text) === end - start ? text : undefined
}
