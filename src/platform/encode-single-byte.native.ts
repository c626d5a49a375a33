import { IS_LITTLE_ENDIAN } from './bytes.js'
import type * as base from './encode-single-byte.js'
import { reverseInto } from './reverse-table.js'

const SHORTEST_TO_PACK = 64

// Four bytes to a store and a test, which cost an interpreter more than the arithmetic does.
export const fastSingleBytes: typeof base.fastSingleBytes = (table) => {
  // An unmappable unit is NaN, and so is any sum that it is part of.
  const lookups = reverseInto(new Float32Array(0x10000).fill(NaN), table)
  return (text) => {
    // A local is a register, where a closure's variable is a load.
    const reversed = lookups
    const { length } = text
    const bytes = new Uint8Array(length)
    let last = -1
    if (length >= SHORTEST_TO_PACK && IS_LITTLE_ENDIAN) {
      const codeAt = text.charCodeAt.bind(text)
      const count = length >> 2
      const words = new Uint32Array(bytes.buffer, 0, count)
      for (let at = 0; at < count; at++) {
        const word =
          reversed[codeAt(++last)] +
          reversed[codeAt(++last)] * 0x100 +
          reversed[codeAt(++last)] * 0x10000 +
          reversed[codeAt(++last)] * 0x1000000
        if (!(word >= 0)) return undefined
        words[at] = word
      }
    }
    let sum = 0
    while (++last < length) sum += bytes[last] = reversed[text.charCodeAt(last)]
    return sum >= 0 ? bytes : undefined
  }
}
