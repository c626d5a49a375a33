import { btoaRadix } from '../built-ins/btoa.js'
import { uint8ArrayRadix } from '../built-ins/uint8array-radix.js'
import type { FastRadixCodec } from '../contract.js'
import { pairDecoder } from './symbol-pairs.js'
import { FEWEST_BYTES_FOR_RADIX_DECODER } from './tuning.js'

export const fastBase64: FastRadixCodec = (alphabet) =>
  uint8ArrayRadix('Base64', alphabet, FEWEST_BYTES_FOR_RADIX_DECODER) ?? {
    ...btoaRadix(alphabet),
    decode: pairDecoder(alphabet),
  }
