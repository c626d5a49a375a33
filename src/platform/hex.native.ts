import type { Bytes } from './bytes.js'
import type * as base from './hex.js'
import { matches } from './matching.js'
import { nativeRadix } from './native-radix.js'
import { symbolPairs } from './symbol-pairs.js'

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

// Hermes builds a regular expression anew each time that it meets the literal.
const ONLY_HEX = /^[0-9a-fA-F]*$/

/** Three calls into the engine for four bytes, where reading each character would take eight. */
function parseWords(text: string, end: number): Bytes | undefined {
  if (!matches(text, ONLY_HEX)) return undefined
  const length = end / 2
  const bytes = new Uint8Array(length)
  const view = new DataView(bytes.buffer)
  let at = 0
  for (; at + 4 <= length; at += 4) view.setUint32(at, parseInt(text.substr(at * 2, 8), 16))
  for (; at < length; at++) bytes[at] = parseInt(text.substr(at * 2, 2), 16)
  return bytes
}

export const fastHex: typeof base.fastHex = (alphabet) => {
  const native = nativeRadix('Hex', alphabet)
  if (native) return native
  const pairs = symbolPairs(alphabet)
  return { encode: (bytes) => joinPairs(bytes, pairs()), decode: parseWords }
}
