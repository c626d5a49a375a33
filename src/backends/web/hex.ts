import { uint8ArrayRadix } from '../built-ins/uint8array-radix.js'
import type { FastRadixCodec } from '../contract.js'
import { FEWEST_BYTES_FOR_RADIX_DECODER } from './tuning.js'

export const fastHex: FastRadixCodec = (alphabet) =>
  uint8ArrayRadix('Hex', alphabet, FEWEST_BYTES_FOR_RADIX_DECODER) ?? {}
