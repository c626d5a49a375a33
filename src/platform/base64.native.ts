import type { Alphabet, DecodeStart } from './alphabet.js'
import * as base from './base64.js'
import { IS_LITTLE_ENDIAN } from './bytes.js'
import { pairReader } from './pair-reader.js'
import { symbolPairs } from './symbol-pairs.js'

function joinPairs(bytes: Uint8Array, pairs: string[]): string {
  const { length } = bytes
  let text = ''
  let at = 0
  let middle
  // prettier-ignore
  while (at + 24 <= length) {
    text += ''.concat(
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
      pairs[bytes[at++] * 16 + ((middle = bytes[at++]) >> 4)], pairs[(middle & 15) * 256 + bytes[at++]],
    )
  }
  for (; at < length; at += 3) {
    middle = at + 1 < length ? bytes[at + 1] : 0
    text += pairs[bytes[at] * 16 + (middle >> 4)]
    if (at + 2 < length) text += pairs[(middle & 15) * 256 + bytes[at + 2]]
    else text += at + 1 < length ? `${pairs[(middle & 15) * 256][0]}=` : '=='
  }
  return text
}

/** For each place in a group, what a symbol adds to the group's bytes, lowest first; else NaN. */
const shareTables = ({ values }: Alphabet): Float32Array[] =>
  [18, 12, 6, 0].map((shift) =>
    Float32Array.from(values().subarray(0, 128), (value) => {
      const group = value << shift
      return value < 0 ? NaN : (group >> 16) | (group & 0xff00) | ((group & 0xff) << 16)
    }),
  )

/** Below this, binding and making a view cost more than they save. */
const SHORTEST_FOR_WORDS = 64

/** Sums, and stores of whole words, cost an interpreter less than shifts and stores of bytes. */
function shareSummer(alphabet: Alphabet): DecodeStart {
  let tables: Float32Array[] | undefined
  return (text, end, bytes) => {
    const { 0: a, 1: b, 2: c, 3: d } = (tables ??= shareTables(alphabet))
    let last = -1
    if (end >= SHORTEST_FOR_WORDS && IS_LITTLE_ENDIAN) {
      const codeAt = text.charCodeAt.bind(text)
      const count = (end >> 4) * 3
      const words = new Uint32Array(bytes.buffer, 0, count)
      for (let at = 0; at < count; at += 3) {
        const first = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const second = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const third = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const fourth = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        if (!(first + second + third + fourth >= 0)) return last - 15
        words[at] = first | (second << 24)
        words[at + 1] = (second >> 8) | (third << 16)
        words[at + 2] = (third >> 16) | (fourth << 8)
      }
    }
    for (let at = (last + 1) * 0.75, stop = end - 4; last < stop; at += 3) {
      const group =
        a[text.charCodeAt(++last)] +
        b[text.charCodeAt(++last)] +
        c[text.charCodeAt(++last)] +
        d[text.charCodeAt(++last)]
      if (!(group >= 0)) return last - 3
      bytes[at] = group
      bytes[at + 1] = group >> 8
      bytes[at + 2] = group >> 16
    }
    return last + 1
  }
}

export const fastBase64: typeof base.fastBase64 = (alphabet) => {
  const pairs = symbolPairs(alphabet)
  return {
    encode: (bytes) => joinPairs(bytes, pairs()),
    decodeStart: pairReader(alphabet) ?? shareSummer(alphabet),
    ...base.fastBase64(alphabet),
  }
}
