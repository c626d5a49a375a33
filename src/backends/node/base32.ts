import type { FastRadixCodec } from '../contract.js'
import { radixDecodingKernel } from '../wasm/radix-decoding.js'
import { radixEncodingKernel } from '../wasm/radix-encoding.js'
import { latin1ToString } from './strings.js'
import { FEWEST_FOR_BASE32_KERNELS } from './tuning.js'

export const fastBase32: FastRadixCodec = (alphabet) => {
  const encode = radixEncodingKernel(alphabet, latin1ToString)
  const decode = radixDecodingKernel(alphabet)
  return {
    encode: (bytes) => (bytes.length >= FEWEST_FOR_BASE32_KERNELS ? encode(bytes) : undefined),
    decode: (text, end) => (end >= FEWEST_FOR_BASE32_KERNELS ? decode(text, end) : undefined),
  }
}
