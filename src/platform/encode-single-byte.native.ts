import { IS_LITTLE_ENDIAN } from './bytes.js'
import type * as base from './encode-single-byte.js'

const SHORTEST_TO_PACK = 64

// Four bytes to a store and a test, which cost an interpreter more than the arithmetic does.
export const fastSingleBytes: typeof base.fastSingleBytes = (text, table) => {
  const { length } = text
  const bytes = new Uint8Array(length)
  let last = -1
  if (length >= SHORTEST_TO_PACK && IS_LITTLE_ENDIAN) {
    const codeAt = text.charCodeAt.bind(text)
    const count = length >> 2
    const words = new Uint32Array(bytes.buffer, 0, count)
    for (let word = 0; word < count; word++) {
      const first = table[codeAt(++last)]
      const second = table[codeAt(++last)]
      const third = table[codeAt(++last)]
      const fourth = table[codeAt(++last)]
      if (first * second * third * fourth === 0) return undefined
      words[word] = first + second * 0x100 + third * 0x10000 + fourth * 0x1000000
    }
  }
  for (let at = last + 1; at < length; at++) {
    if ((bytes[at] = table[text.charCodeAt(at)]) === 0) return undefined
  }
  return bytes
}
