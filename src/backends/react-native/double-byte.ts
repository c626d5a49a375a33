import { IS_LITTLE_ENDIAN } from '../../support/bytes.js'
import { fromCharCodes } from '../../support/char-codes.js'
import { once } from '../../support/once.js'
import { rangeOf } from '../../support/views.js'
import type { FastDoubleByteDecoder, Reading } from '../contract.js'
import { decodeLeadingAscii } from './ascii-run.js'
import { FEWEST_BYTES_FOR_PAIR_VALUES } from './tuning.js'

export { fastDoubleByteEncoder } from '../web/double-byte.js'

/** Bounds the copies that are made. */
const COPIED_BLOCK_BYTES = 0x8000

/** Neither ASCII nor part of any pair, so both loops stop at it with no test of their own. */
const STOP = 0xff

/** The table of pairs, keyed by each pair's two bytes read as one little-endian value. */
function byPairValue(pairs: Uint16Array): Uint16Array {
  const table = new Uint16Array(0x10000)
  for (let lead = 0x80, pair = 0x8000; lead < STOP; lead++) {
    for (let value = lead; value < 0x10000; value += 0x100) table[value] = pairs[pair++]
  }
  return table
}

/** A copy of `block` that can be read two bytes at a time, and ends in `STOP`. */
function copyAsValues(block: Uint8Array): Uint16Array {
  const values = new Uint16Array((block.length >> 1) + 2)
  const bytes = new Uint8Array(values.buffer)
  bytes.set(block)
  bytes[block.length] = STOP
  return values
}

/** Reads each two-byte sequence as one 16-bit value, from a copy for even or for odd positions. */
function decodePairs(input: Uint8Array, end: number, reading: Reading, table: Uint16Array): string {
  const evenValues = copyAsValues(rangeOf(input, reading.read, end))
  const oddValues = copyAsValues(rangeOf(input, reading.read + 1, end))
  const bytes = new Uint8Array(evenValues.buffer)
  const units = new Uint16Array(end - reading.read)
  let read = 0
  let written = 0
  for (let unit = 0; ;) {
    for (; (unit = bytes[read]) < 0x80; read++, written++) units[written] = unit
    const values = read & 1 ? oddValues : evenValues
    const before = written
    for (let at = read >> 1; (unit = table[values[at]]); at++, written++) units[written] = unit
    if (written === before) break
    read += 2 * (written - before)
  }
  reading.read += read
  return fromCharCodes(units, 0, written)
}

export const fastDoubleByteDecoder: FastDoubleByteDecoder = (pairs) => {
  const table = once(() => byPairValue(pairs()))
  return (bytes, end, reading) => {
    const ascii = decodeLeadingAscii(bytes, end, reading)
    if (ascii || end - reading.read < FEWEST_BYTES_FOR_PAIR_VALUES || !IS_LITTLE_ENDIAN) {
      return ascii
    }
    return decodePairs(bytes, Math.min(end, reading.read + COPIED_BLOCK_BYTES), reading, table())
  }
}
