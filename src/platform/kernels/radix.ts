import type { Alphabet, FastRadix } from '../alphabet.js'
import { readAscii, writeAscii } from '../ascii.js'
import { once } from '../once.js'
import decodeRadix from './decode-radix.wat.js'
import encodeRadix from './encode-radix.wat.js'
import { type Kernel, startKernel } from './kernel.js'

const SHORTEST_INPUT = 512

/** A whole number of bytes and of the kernels' steps, for four, five and six bits alike. */
const BLOCK_SYMBOLS = 0x8000

function encodingTable({ codes, bits }: Alphabet): Uint8Array {
  const table = new Uint8Array(112)
  table.set(codes)
  for (let lane = 0; lane < 16; lane++) {
    const byte = (lane * bits) >> 3
    table.set([byte + 1, byte], 64 + lane * 2)
    table[96 + (lane % 8) * 2] = 1 << ((lane * bits) % 8)
  }
  return table
}

function decodingTable({ values, bits }: Alphabet): Uint8Array {
  const table = Uint8Array.from(values().subarray(0, 144), (value) => value + 1)
  // Each half of the vector holds `bits` bytes, lowest first.
  for (let byte = 0; byte < bits; byte++) {
    table[128 + byte] = bits - 1 - byte
    table[128 + bits + byte] = 8 + bits - 1 - byte
  }
  return table
}

/** The data may be a key. The encoder also counts on zeros after its input. */
function wipe({ input, output }: Kernel, read: number, written: number): void {
  input.fill(0, 0, read + 16)
  output.fill(0, 0, written + 16)
}

export function radixKernels(alphabet: Alphabet): FastRadix {
  const { bits, codes } = alphabet
  const blockBytes = (BLOCK_SYMBOLS * bits) / 8
  const startEncoder = once(() => startKernel(encodeRadix, encodingTable(alphabet)))
  const startDecoder = once(() => startKernel(decodeRadix, decodingTable(alphabet)))
  return {
    encode(bytes) {
      const kernel = bytes.length >= SHORTEST_INPUT && startEncoder()
      if (!kernel) return undefined
      const count = Math.ceil((bytes.length * 8) / bits)
      // A long text is gathered first: one string is much cheaper than many that are joined.
      const gathered = count > BLOCK_SYMBOLS ? new Uint8Array(count) : undefined
      for (let start = 0; start < bytes.length; start += blockBytes) {
        const block = bytes.subarray(start, start + blockBytes)
        const at = (start * 8) / bits
        kernel.input.set(block)
        kernel.run(block.length, bits)
        kernel.input.fill(0, 0, block.length)
        gathered?.set(kernel.output.subarray(0, Math.min(BLOCK_SYMBOLS, count - at)), at)
      }
      const text = readAscii(gathered ?? kernel.output, count)
      gathered?.fill(0)
      wipe(kernel, 0, Math.min(BLOCK_SYMBOLS, count))
      return text
    },

    decode(text, end) {
      const kernel = end >= SHORTEST_INPUT && startDecoder()
      if (!kernel) return undefined
      const bytes = new Uint8Array(Math.floor((end * bits) / 8))
      for (let start = 0; start < end; start += BLOCK_SYMBOLS) {
        const count = Math.min(BLOCK_SYMBOLS, end - start)
        const isWritten = writeAscii(text.slice(start, start + count), kernel.input)
        kernel.input.fill(codes[0], count, count + 16)
        const isRead = isWritten && kernel.run(count, bits)[0] >= count
        if (isRead) bytes.set(kernel.output.subarray(0, (count * bits) >> 3), (start * bits) / 8)
        wipe(kernel, isWritten ? count : kernel.input.length, count)
        if (!isRead) return void bytes.fill(0)
      }
      return bytes
    },
  }
}
