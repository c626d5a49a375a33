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
      for (let word = 0; word < count; word += 3) {
        const first = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const second = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const third = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        const fourth = a[codeAt(++last)] + b[codeAt(++last)] + c[codeAt(++last)] + d[codeAt(++last)]
        if (!(first + second + third + fourth >= 0)) return last - 15
        words[word] = first | (second << 24)
        words[word + 1] = (second >> 8) | (third << 16)
        words[word + 2] = (third >> 16) | (fourth << 8)
      }
    }
    let at = (last + 1) * 0.75
    for (const stop = end - 4; last < stop; at += 3) {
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
    if (last + 1 === end) return end
    // Two or three symbols are left. Stray bits land past the array's end, where no store sticks.
    const third = last + 3 < end ? c[text.charCodeAt(last + 3)] : 0
    const group = a[text.charCodeAt(last + 1)] + b[text.charCodeAt(last + 2)] + third
    if (!(group >= 0)) return last + 1
    bytes[at] = group
    bytes[at + 1] = group >> 8
    return end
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
