import type * as base from './base32.js'
import { symbolPairs } from './symbol-pairs.js'

// Past the end of the array, the missing bytes read as zeros, whose symbols are then cut off.
function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  for (let at = 0; at < length; at += 10) {
    const first = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]
    const second = ((first & 0xf) << 16) | (bytes[at + 3] << 8) | bytes[at + 4]
    const third = (bytes[at + 5] << 16) | (bytes[at + 6] << 8) | bytes[at + 7]
    const fourth = ((third & 0xf) << 16) | (bytes[at + 8] << 8) | bytes[at + 9]
    // prettier-ignore
    text += ''.concat(
      pairs[first >> 14], pairs[(first >> 4) & 0x3ff], pairs[second >> 10], pairs[second & 0x3ff],
      pairs[third >> 14], pairs[(third >> 4) & 0x3ff], pairs[fourth >> 10], pairs[fourth & 0x3ff],
    )
  }
  return text.slice(0, Math.ceil((length * 8) / 5))
}

export const fastBase32: typeof base.fastBase32 = (alphabet) => {
  const pairs = symbolPairs(alphabet)
  return { encode: (bytes) => joinPairs(bytes, pairs()), decode: () => undefined }
}
