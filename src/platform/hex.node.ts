import type * as base from './hex.js'
import { radixKernels } from './kernels/radix.js'
import { bufferRadix } from './node-radix.js'

/** Beyond this, Buffer wins by writing straight into the string. */
const LONGEST_FOR_KERNEL = 0x10000

export const fastHex: typeof base.fastHex = (alphabet) => {
  const kernels = radixKernels(alphabet)
  const buffer = bufferRadix('hex', 4, 'fbff')
  return {
    encode: (bytes) =>
      (bytes.length <= LONGEST_FOR_KERNEL ? kernels.encode(bytes) : undefined) ??
      buffer.encode(bytes),
    // The decoding kernel gains only a fifth on Buffer.
    decode: buffer.decode,
  }
}
