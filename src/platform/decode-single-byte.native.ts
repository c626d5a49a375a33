import { fromCharCodes, ONLY_ASCII } from './char-codes.js'
import type * as base from './decode-single-byte.js'
import { nativeSingleByte } from './native-single-byte.js'
import { scratchUnits, unitsToString } from './strings.js'

/** Most of the ASCII at the start, in ever longer steps, so that little is tried in vain. */
function asciiPrefix(bytes: Uint8Array, start: number, end: number): string {
  let text = ''
  for (let at = start, step = 128; at + 64 < end && bytes[at] < 0x80; at += step, step *= 4) {
    const piece = fromCharCodes(bytes, at, at + step < end ? at + step : end)
    if (!ONLY_ASCII.test(piece)) break
    text += piece
  }
  return text
}

/**
 * Passing the lookups straight as arguments spares an interpreter a store and a load for each.
 * `++last` is one instruction there, and `at++` two.
 */
function lookUp(bytes: Uint8Array, start: number, end: number, table: Uint16Array): string {
  let text = asciiPrefix(bytes, start, end)
  let last = start + text.length - 1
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

export const singleByteFastPaths: typeof base.singleByteFastPaths = (label, table) => {
  const native = nativeSingleByte(label, table)
  return {
    toText: (bytes, start, end) => native(bytes, start, end) ?? lookUp(bytes, start, end, table),
  }
}
