import type { Alphabet } from './alphabet.js'
import * as base from './base64.js'
import { type Bytes, IS_LITTLE_ENDIAN } from './bytes.js'
import { once } from './once.js'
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
const SHORTEST_FOR_WORDS = 96

/** Sums, and stores of whole words, cost an interpreter less than shifts and stores of bytes. */
function sumShares(text: string, end: number, bytes: Bytes, tables: Float32Array[]): number {
  const { 0: a, 1: b, 2: c, 3: d } = tables
  let read = 0
  if (end >= SHORTEST_FOR_WORDS && IS_LITTLE_ENDIAN) {
    const codeAt = text.charCodeAt.bind(text)
    const count = (end >> 4) * 3
    const words = new Uint32Array(bytes.buffer, 0, count)
    for (let written = 0; written < count;) {
      const first = a[codeAt(read++)] + b[codeAt(read++)] + c[codeAt(read++)] + d[codeAt(read++)]
      const second = a[codeAt(read++)] + b[codeAt(read++)] + c[codeAt(read++)] + d[codeAt(read++)]
      const third = a[codeAt(read++)] + b[codeAt(read++)] + c[codeAt(read++)] + d[codeAt(read++)]
      const fourth = a[codeAt(read++)] + b[codeAt(read++)] + c[codeAt(read++)] + d[codeAt(read++)]
      if (!(first + second + third + fourth >= 0)) return read - 16
      words[written++] = first | (second << 24)
      words[written++] = (second >> 8) | (third << 16)
      words[written++] = (third >> 16) | (fourth << 8)
    }
  }
  for (let written = read * 0.75, stop = end & ~3; read < stop;) {
    const group =
      a[text.charCodeAt(read++)] +
      b[text.charCodeAt(read++)] +
      c[text.charCodeAt(read++)] +
      d[text.charCodeAt(read++)]
    if (!(group >= 0)) return read - 4
    bytes[written++] = group
    bytes[written++] = group >> 8
    bytes[written++] = group >> 16
  }
  return read
}

export const fastBase64: typeof base.fastBase64 = (alphabet) => {
  const pairs = symbolPairs(alphabet)
  const tables = once(() => shareTables(alphabet))
  return {
    encode: (bytes) => joinPairs(bytes, pairs()),
    decodeStart:
      pairReader(alphabet) ?? ((text, end, bytes) => sumShares(text, end, bytes, tables())),
    ...base.fastBase64(alphabet),
  }
}
