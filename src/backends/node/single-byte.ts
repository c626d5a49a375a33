import { keepsAscii } from '../../support/char-codes.js'
import type { FastSingleByteDecoder } from '../contract.js'
import decodeSingleByte from '../wasm/decode-single-byte.wat.js'
import { decodingKernel } from '../wasm/decoding.js'
import { decodeIfAscii } from './ascii.js'
import { unitsToString } from './strings.js'
import { FEWEST_BYTES_FOR_DECODING_KERNEL } from './tuning.js'

/** The kernel makes a second table, with two code units for every two bytes. */
const PAIR_TABLE_BYTES = 4 * 0x10000

export const fastSingleByteDecoder: FastSingleByteDecoder = (_label, table) => {
  const kernel = decodingKernel({
    binary: decodeSingleByte,
    table: () => table,
    spareRoom: PAIR_TABLE_BYTES,
    toText: unitsToString,
  })
  const copiesAscii = keepsAscii(table)
  return (bytes, end, reading) =>
    (copiesAscii ? decodeIfAscii(bytes, end, reading) : undefined) ??
    (end - reading.read >= FEWEST_BYTES_FOR_DECODING_KERNEL
      ? kernel(bytes, end, reading)
      : undefined)
}
