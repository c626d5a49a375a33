import { fromCharCodes, fromFewCharCodes } from './char-codes.js'
import type { FastDecode } from './fast-paths.js'
import { nativeUtf8 } from './native-utf8.js'
import { FEW_CODES } from './short-input.js'
import { rangeOf } from './views.js'

/** The string of a range that is all ASCII; undefined unless the engine can make it. */
export const readAscii: FastDecode = (bytes, start, end) => nativeUtf8(rangeOf(bytes, start, end))

/** Below this, passing the codes as arguments is cheaper than a call into a browser. */
const SHORTEST_FOR_NATIVE = 80

// A key in base32 or bech32 is this long, and fixed arguments still beat `apply`.
// prettier-ignore
const fromUpTo64 = (bytes: Uint8Array, count: number): string => String.fromCharCode(
  bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
  bytes[8], bytes[9], bytes[10], bytes[11], bytes[12], bytes[13], bytes[14], bytes[15],
  bytes[16], bytes[17], bytes[18], bytes[19], bytes[20], bytes[21], bytes[22], bytes[23],
  bytes[24], bytes[25], bytes[26], bytes[27], bytes[28], bytes[29], bytes[30], bytes[31],
  bytes[32], bytes[33], bytes[34], bytes[35], bytes[36], bytes[37], bytes[38], bytes[39],
  bytes[40], bytes[41], bytes[42], bytes[43], bytes[44], bytes[45], bytes[46], bytes[47],
  bytes[48], bytes[49], bytes[50], bytes[51], bytes[52], bytes[53], bytes[54], bytes[55],
  bytes[56], bytes[57], bytes[58], bytes[59], bytes[60], bytes[61], bytes[62], bytes[63],
).slice(0, count)

/** The string of the first `count` bytes, which are all ASCII. */
export function asciiToString(bytes: Uint8Array, count: number): string {
  if (count <= FEW_CODES) return fromFewCharCodes(bytes, count)
  if (count <= 64) return fromUpTo64(bytes, count)
  const text = count < SHORTEST_FOR_NATIVE ? undefined : nativeUtf8(rangeOf(bytes, 0, count))
  return text ?? fromCharCodes(bytes, 0, count)
}
