import type { FastRadixCodec } from '../contract.js'
import { radixEncodingKernel } from '../wasm/radix-encoding.js'
import { asciiToString } from './ascii.js'
import { FEWEST_BYTES_FOR_RADIX_KERNEL } from './tuning.js'

// No kernel decodes here: getting the text into its memory costs as much as the plain path.
export const fastBase32: FastRadixCodec = (alphabet) => {
  const kernel = radixEncodingKernel(alphabet, asciiToString)
  return {
    encode: (bytes) => (bytes.length >= FEWEST_BYTES_FOR_RADIX_KERNEL ? kernel(bytes) : undefined),
  }
}
