import { fromCharCodes, isAsciiText } from './char-codes.js'
import type * as base from './decode-single-byte.js'
import { engineFirst } from './native-decoder.js'
import { nativeSingleByte } from './native-single-byte.js'
import { scratchUnits, unitsToString } from './strings.js'

/** Most of the ASCII at the start, in ever longer steps, so that little is tried in vain. */
function asciiPrefix(bytes: Uint8Array, end: number): string {
  let text = ''
  for (let at = 0, step = 256; at + 64 < end && bytes[at] < 0x80; at += step, step *= 4) {
    const piece = fromCharCodes(bytes, at, Math.min(at + step, end))
    if (!isAsciiText(piece)) break
    text += piece
  }
  return text
}

/**
 * Passing the lookups straight as arguments spares an interpreter a store and a load for each.
 * `++last` is one instruction there, and `at++` two.
 */
function lookUp(bytes: Uint8Array, table: Uint16Array): string {
  const end = bytes.length
  let text = asciiPrefix(bytes, end)
  let last = text.length - 1
  // prettier-ignore
  while (last + 32 < end) {
    text += String.fromCharCode(
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
    )
  }
  const units = scratchUnits(0)
  let count = 0
  for (; ++last < end; count++) units[count] = table[bytes[last]]
  return text + unitsToString(units, count)
}

export const singleByteFastPaths: typeof base.singleByteFastPaths = (label, table) =>
  engineFirst(nativeSingleByte(label, table), (bytes) => lookUp(bytes, table))
