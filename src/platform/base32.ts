import type { Alphabet, FastRadix } from './alphabet.js'
import { radixEncodingKernel } from './kernels/radix-encoding.js'

export const fastBase32 = (alphabet: Alphabet): FastRadix => ({
  encode: radixEncodingKernel(alphabet),
})
