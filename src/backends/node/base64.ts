import { bufferRadix } from '../built-ins/buffer-radix.js'
import type { FastRadixCodec } from '../contract.js'
import { FEWEST_BYTES_FOR_RADIX_DECODER } from './tuning.js'

export const fastBase64: FastRadixCodec = (alphabet) => {
  const format = alphabet.symbols.endsWith('_') ? 'base64url' : 'base64'
  return bufferRadix(format, alphabet, FEWEST_BYTES_FOR_RADIX_DECODER)
}
