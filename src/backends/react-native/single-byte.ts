import type { FastDecode, FastSingleByteDecoder } from '../contract.js'
import { decodeLeadingAscii } from './leading-ascii.js'
import { FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS } from './tuning.js'

/**
 * Passing the lookups straight as arguments spares an interpreter a store and a load for each.
 * `++last` is one instruction there, and `at++` two.
 */
export const lookupDecoder =
  (table: Uint16Array): FastDecode =>
  (bytes, end, reading) => {
    if (end - reading.read < FEWEST_BYTES_FOR_LOOKUP_ARGUMENTS) return undefined
    let text = ''
    let last = reading.read - 1
    // prettier-ignore
    while (last + 16 < end) {
      text += String.fromCharCode(
        table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
        table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
        table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
        table[bytes[++last]], table[bytes[++last]], table[bytes[++last]], table[bytes[++last]],
      )
    }
    if (reading.fatal && text.includes('\ufffd')) return undefined
    reading.read = last + 1
    return text
  }

/** For a table that keeps ASCII, as all of the Standard's do. */
export const fastSingleByteDecoder: FastSingleByteDecoder = (_label, table) => {
  const lookUp = lookupDecoder(table)
  return (bytes, end, reading) =>
    decodeLeadingAscii(bytes, end, reading) || lookUp(bytes, end, reading)
}
