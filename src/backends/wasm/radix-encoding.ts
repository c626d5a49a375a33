import type { Alphabet, FastRadix } from '../contract.js'
import { once } from '../../support/once.js'
import { rangeOf } from '../../support/views.js'
import encodeRadix from './encode-radix.wat.js'
import { KERNEL_INPUT_BYTES, startKernel } from './kernel.js'

/** A whole number of bytes and of the kernel's steps, however many bits a symbol has. */
const BLOCK_SYMBOLS = KERNEL_INPUT_BYTES

function tableOf({ codes, bits }: Alphabet): Uint8Array {
  const table = new Uint8Array(112)
  table.set(codes)
  for (let lane = 0; lane < 16; lane++) {
    const byte = (lane * bits) >> 3
    table.set([byte + 1, byte], 64 + lane * 2)
    table[96 + (lane % 8) * 2] = 1 << ((lane * bits) % 8)
  }
  return table
}

export function radixEncodingKernel(
  alphabet: Alphabet,
  toText: (codes: Uint8Array, count: number) => string,
): Required<FastRadix>['encode'] {
  const { bits } = alphabet
  const blockBytes = (BLOCK_SYMBOLS * bits) / 8
  const start = once(() => startKernel(encodeRadix, tableOf(alphabet)))
  return (bytes) => {
    const kernel = start()
    if (!kernel) return undefined
    const count = Math.ceil((bytes.length * 8) / bits)
    // A long text is gathered first: one string is much cheaper than many that are joined.
    const gathered = count > BLOCK_SYMBOLS ? new Uint8Array(count) : undefined
    for (let read = 0, written = 0; written < count; read += blockBytes, written += BLOCK_SYMBOLS) {
      const block = rangeOf(bytes, read, Math.min(read + blockBytes, bytes.length))
      kernel.input.set(block)
      // The kernel counts on zeros after its input.
      kernel.input.fill(0, block.length, block.length + 16)
      kernel.run(block.length, bits)
      // The bytes may be a key.
      kernel.input.fill(0, 0, block.length)
      gathered?.set(kernel.output.subarray(0, Math.min(BLOCK_SYMBOLS, count - written)), written)
    }
    const text = toText(gathered ?? kernel.output, count)
    gathered?.fill(0)
    kernel.output.fill(0, 0, Math.min(BLOCK_SYMBOLS, count) + 16)
    return text
  }
}
