import { bufferRadix } from '../built-ins/buffer-radix.js'
import type { FastRadixCodec } from '../contract.js'
import { radixEncodingKernel } from '../wasm/radix-encoding.js'
import { latin1ToString } from './strings.js'
import {
  FEWEST_BYTES_FOR_HEX_KERNEL,
  FEWEST_BYTES_FOR_RADIX_DECODER,
  MOST_BYTES_FOR_HEX_KERNEL,
} from './tuning.js'

export const fastHex: FastRadixCodec = (alphabet) => {
  const buffer = bufferRadix('hex', alphabet, FEWEST_BYTES_FOR_RADIX_DECODER)
  const kernel = radixEncodingKernel(alphabet, latin1ToString)
  const suitsKernel = ({ length }: Uint8Array) =>
    length >= FEWEST_BYTES_FOR_HEX_KERNEL && length <= MOST_BYTES_FOR_HEX_KERNEL
  return {
    encode: (bytes) => (suitsKernel(bytes) && kernel(bytes)) || buffer.encode(bytes),
    decode: buffer.decode,
  }
}
