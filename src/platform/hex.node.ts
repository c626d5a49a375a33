import type * as base from './hex.js'
import { radixEncodingKernel } from './kernels/radix-encoding.js'
import { HAS_VECTOR_CODECS } from './node-buffer.js'
import { bufferRadix } from './node-radix.js'

/** Beyond this, Buffer wins by writing straight into the string. */
const LONGEST_FOR_KERNEL = 0x10000

export const fastHex: typeof base.fastHex = (alphabet) => {
  const buffer = bufferRadix('hex', alphabet)
  if (HAS_VECTOR_CODECS) return buffer
  const encodeByKernel = radixEncodingKernel(alphabet)
  return {
    encode: (bytes) =>
      (bytes.length <= LONGEST_FOR_KERNEL ? encodeByKernel(bytes) : undefined) ??
      buffer.encode(bytes),
    // The decoding kernel gains only a fifth on Buffer.
    decode: buffer.decode,
  }
}
