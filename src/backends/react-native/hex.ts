import type { FastRadixCodec } from '../contract.js'
import { pairDecoder, pairStrings } from './symbol-pairs.js'
import { FEWEST_BYTES_TO_JOIN } from './tuning.js'

function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  let last = -1
  // prettier-ignore
  while (last + 16 < length) {
    text += ''.concat(
      pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]],
      pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]],
      pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]],
      pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]], pairs[bytes[++last]],
    )
  }
  while (++last < length) text += pairs[bytes[last]]
  return text
}

export const fastHex: FastRadixCodec = (alphabet) => {
  const pairs = pairStrings(alphabet)
  return {
    encode: (bytes) =>
      bytes.length >= FEWEST_BYTES_TO_JOIN ? joinPairs(bytes, pairs()) : undefined,
    decode: pairDecoder(alphabet),
  }
}
