import type { FastRadixCodec } from '../contract.js'
import { pairDecoder, pairStrings } from './symbol-pairs.js'
import { FEWEST_BYTES_TO_JOIN } from './tuning.js'

function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  let at = 0
  while (at + 15 <= length) {
    const first = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const second = (first & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const third = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const fourth = (third & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const fifth = bytes[at++] * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    const sixth = (fifth & 15) * 0x10000 + bytes[at++] * 0x100 + bytes[at++]
    // prettier-ignore
    text += ''.concat(
      pairs[first >> 14], pairs[(first >> 4) & 0x3ff], pairs[second >> 10], pairs[second & 0x3ff],
      pairs[third >> 14], pairs[(third >> 4) & 0x3ff], pairs[fourth >> 10], pairs[fourth & 0x3ff],
      pairs[fifth >> 14], pairs[(fifth >> 4) & 0x3ff], pairs[sixth >> 10], pairs[sixth & 0x3ff],
    )
  }

  let held = 0
  let heldBits = 0
  while (at < length) {
    held = (held << 8) | bytes[at++]
    if ((heldBits += 8) >= 10) text += pairs[(held >> (heldBits -= 10)) & 0x3ff]
  }
  if (heldBits === 0) return text
  const last = pairs[(held << (10 - heldBits)) & 0x3ff]
  return text + (heldBits > 5 ? last : last[0])
}

export const fastBase32: FastRadixCodec = (alphabet) => {
  const pairs = pairStrings(alphabet)
  return {
    encode: (bytes) =>
      bytes.length >= FEWEST_BYTES_TO_JOIN ? joinPairs(bytes, pairs()) : undefined,
    decode: pairDecoder(alphabet),
  }
}
