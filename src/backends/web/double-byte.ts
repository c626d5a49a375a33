import type { FastDoubleByteDecoder } from '../contract.js'
import decodeDoubleByte from '../wasm/decode-double-byte.wat.js'
import { decodingKernel } from '../wasm/decoding.js'
import { unitsToString } from './strings.js'
import { FEWEST_BYTES_FOR_DECODING_KERNEL } from './tuning.js'

export const fastDoubleByteDecoder: FastDoubleByteDecoder = (pairs) => {
  const kernel = decodingKernel({ binary: decodeDoubleByte, table: pairs, toText: unitsToString })
  return (bytes, end, reading) =>
    end - reading.read >= FEWEST_BYTES_FOR_DECODING_KERNEL ? kernel(bytes, end, reading) : undefined
}
