// Only Buffer gets a string's characters into memory quickly, so only Node uses this kernel.
import type { Alphabet, FastRadix } from '../contract.js'
import { isLatin1 } from '../../support/char-codes.js'
import { canCopyStrings, putLatin1 } from '../built-ins/buffer.js'
import { once } from '../../support/once.js'
import decodeRadix from './decode-radix.wat.js'
import { KERNEL_INPUT_BYTES, startKernel } from './kernel.js'

/** Symbols that the kernel takes at once. */
const STEP = 16

function tableOf({ values, bits }: Alphabet): Uint8Array {
  const table = Uint8Array.from(values().subarray(0, 144), (value) => value + 1)
  // Each half of the vector holds `bits` bytes, lowest first.
  for (let byte = 0; byte < bits; byte++) {
    table[128 + byte] = bits - 1 - byte
    table[128 + bits + byte] = 8 + bits - 1 - byte
  }
  return table
}

export function radixDecodingKernel(alphabet: Alphabet): Required<FastRadix>['decode'] {
  const { bits, codes } = alphabet
  const start = once(() => canCopyStrings() && startKernel(decodeRadix, tableOf(alphabet)))
  return (text, end) => {
    const kernel = start()
    if (!kernel || !isLatin1(text)) return undefined
    const bytes = new Uint8Array(Math.floor((end * bits) / 8))
    for (let read = 0; read < end; read += KERNEL_INPUT_BYTES) {
      const count = Math.min(KERNEL_INPUT_BYTES, end - read)
      putLatin1(text.slice(read, read + count), kernel.input)
      kernel.input.fill(codes[0], count, count + STEP)
      const isValid = kernel.run(count, bits)[0] >= count
      if (isValid) bytes.set(kernel.output.subarray(0, (count * bits) >> 3), (read * bits) / 8)
      // The text may be a key.
      kernel.input.fill(0, 0, count)
      kernel.output.fill(0, 0, count + STEP)
      if (!isValid) return void bytes.fill(0)
    }
    return bytes
  }
}
