import { btoaRadix } from '../built-ins/btoa.js'
import type { FastRadixCodec } from '../contract.js'
import { pairDecoder } from './symbol-pairs.js'

export const fastBase64: FastRadixCodec = (alphabet) => ({
  ...btoaRadix(alphabet),
  decode: pairDecoder(alphabet),
})
