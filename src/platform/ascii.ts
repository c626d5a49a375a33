import { rangeOf } from './bytes.js'
import { fromCharCodes, fromFewCharCodes } from './char-codes.js'
import type { FastDecode } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'
import { FEW_CODES } from './short-input.js'

/** The string of a range that is all ASCII; undefined unless the engine can make it. */
export const readAscii: FastDecode = (bytes, start, end) => nativeUtf8(rangeOf(bytes, start, end))

/** Below this, passing the codes as arguments is cheaper than a call into a browser. */
const SHORTEST_FOR_NATIVE = 80

/** The string of the first `count` bytes, which are all ASCII. */
export function asciiToString(bytes: Uint8Array, count: number): string {
  if (count <= FEW_CODES) return fromFewCharCodes(bytes, count)
  // A key in base32 or bech32 is this long, and two calls still beat `apply`.
  if (count <= 2 * FEW_CODES) {
    const rest = bytes.subarray(FEW_CODES)
    return fromFewCharCodes(bytes, FEW_CODES) + fromFewCharCodes(rest, count - FEW_CODES)
  }
  const text = count < SHORTEST_FOR_NATIVE ? undefined : nativeUtf8(rangeOf(bytes, 0, count))
  return text ?? fromCharCodes(bytes, 0, count)
}
