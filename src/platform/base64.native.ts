import * as base from './base64.js'
import { symbolPairs } from './symbol-pairs.js'

// Past the end of the array, the missing bytes read as zeros, whose symbols are then cut off.
function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  for (let at = 0; at < length; at += 12) {
    const first = bytes[at + 1]
    const second = bytes[at + 4]
    const third = bytes[at + 7]
    const fourth = bytes[at + 10]
    // prettier-ignore
    text += ''.concat(
      pairs[(bytes[at] << 4) | (first >> 4)], pairs[((first & 0xf) << 8) | bytes[at + 2]],
      pairs[(bytes[at + 3] << 4) | (second >> 4)], pairs[((second & 0xf) << 8) | bytes[at + 5]],
      pairs[(bytes[at + 6] << 4) | (third >> 4)], pairs[((third & 0xf) << 8) | bytes[at + 8]],
      pairs[(bytes[at + 9] << 4) | (fourth >> 4)], pairs[((fourth & 0xf) << 8) | bytes[at + 11]],
    )
  }
  return text.slice(0, Math.ceil((length * 4) / 3))
}

export const fastBase64: typeof base.fastBase64 = (alphabet) => {
  const { encode, decode } = base.fastBase64(alphabet)
  const pairs = symbolPairs(alphabet)
  return { encode: (bytes) => encode(bytes) ?? joinPairs(bytes, pairs()), decode }
}
