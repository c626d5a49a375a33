import type { Bytes } from './bytes.js'
import * as base from './hex.js'
import { symbolPairs } from './symbol-pairs.js'

function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  let at = 0
  // prettier-ignore
  for (; at + 8 <= length; at += 8) {
    text += ''.concat(
      pairs[bytes[at]], pairs[bytes[at + 1]], pairs[bytes[at + 2]], pairs[bytes[at + 3]],
      pairs[bytes[at + 4]], pairs[bytes[at + 5]], pairs[bytes[at + 6]], pairs[bytes[at + 7]],
    )
  }
  for (; at < length; at++) text += pairs[bytes[at]]
  return text
}

/** Three calls into the engine for four bytes, where reading each character would take eight. */
function parseWords(text: string, end: number): Bytes | undefined {
  if (!/^[0-9a-fA-F]*$/.test(text)) return undefined
  const length = end / 2
  const bytes = new Uint8Array(length)
  const view = new DataView(bytes.buffer)
  let at = 0
  for (; at + 4 <= length; at += 4) view.setUint32(at, parseInt(text.substr(at * 2, 8), 16))
  for (; at < length; at++) bytes[at] = parseInt(text.substr(at * 2, 2), 16)
  return bytes
}

export const fastHex: typeof base.fastHex = (alphabet) => {
  const native = base.fastHex(alphabet)
  const pairs = symbolPairs(alphabet)
  return {
    encode: (bytes) => native.encode(bytes) ?? joinPairs(bytes, pairs()),
    decode: (text, end) => native.decode(text, end) ?? parseWords(text, end),
  }
}
