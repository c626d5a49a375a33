import type { FastDoubleByteDecoder, FastTableEncoder } from '../contract.js'
import decodeDoubleByte from '../wasm/decode-double-byte.wat.js'
import { decodingKernel } from '../wasm/decoding.js'
import encodeByTable from '../wasm/encode-by-table.wat.js'
import { encodingKernel } from '../wasm/encoding.js'
import { encodeIfShort } from '../web/double-byte.js'
import { decodeIfAscii, encodeIfAscii } from './ascii.js'
import { unitsToString } from './strings.js'
import { FEWEST_BYTES_FOR_DECODING_KERNEL, FEWEST_UNITS_FOR_TABLE_KERNEL } from './tuning.js'

export const fastDoubleByteDecoder: FastDoubleByteDecoder = (pairs) => {
  const kernel = decodingKernel({ binary: decodeDoubleByte, table: pairs, toText: unitsToString })
  return (bytes, end, reading) =>
    decodeIfAscii(bytes, end, reading) ??
    (end - reading.read >= FEWEST_BYTES_FOR_DECODING_KERNEL
      ? kernel(bytes, end, reading)
      : undefined)
}

export const fastDoubleByteEncoder: FastTableEncoder = (sequences) => {
  const kernel = encodingKernel(encodeByTable, sequences)
  return (text) =>
    text.length >= FEWEST_UNITS_FOR_TABLE_KERNEL
      ? (encodeIfAscii(text) ?? kernel.encode(text))
      : encodeIfShort(text, sequences)
}
