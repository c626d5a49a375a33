import * as base from './base32.js'
import { radixDecodingKernel } from './kernels/radix-decoding.js'

export const fastBase32: typeof base.fastBase32 = (alphabet) => ({
  ...base.fastBase32(alphabet),
  decode: radixDecodingKernel(alphabet),
})
