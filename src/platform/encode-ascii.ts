// Every legacy encoding but ISO-2022-JP spells ASCII as UTF-8 does, and engines copy that fast.
import type { Bytes } from './bytes.js'
import { isLatin1, isAsciiText } from './char-codes.js'
import { globalObject } from './global.js'
import { nativeEncoder } from './native-encoder.js'
import { bytesOfRealm } from './realm.js'

/** Below this, lookups in a table are done first. */
export const SHORTEST_ASCII: number = 128

/** Accented prose shows itself within a few sentences. */
const LONGEST_SAMPLE = 512

/** With more accents than one in this many characters, the table is faster than copying runs. */
const SHORTEST_MEAN_RUN = 128

const ASCII_RUN = /[\0-\x7f]*/y

interface TableEncoder {
  encodeMappable?(text: string): Bytes | undefined
}

/** Copies the runs of ASCII out of `utf8`, in which each other character of `text` is two bytes. */
function respellAccents(text: string, utf8: Bytes, encoder: TableEncoder): Bytes | undefined {
  const bytes = new Uint8Array(text.length)
  for (let start = 0, accents = 0; ; accents++) {
    ASCII_RUN.lastIndex = start
    ASCII_RUN.test(text)
    const end = ASCII_RUN.lastIndex
    bytes.set(utf8.subarray(start + accents, end + accents), start)
    if (end === text.length) return bytes
    const accent = encoder.encodeMappable?.(text[end])
    if (accent?.length !== 1) return undefined
    bytes[end] = accent[0]
    start = end + 1
  }
}

/** The bytes of `text`, if it is ASCII but for a few accents. It may decline even then. */
export function encodeIfAscii(text: string, encoder: TableEncoder): Bytes | undefined {
  const { length } = text
  // Testing it all would cost half as much as encoding it.
  const sampled = Math.min(length >> 3, LONGEST_SAMPLE)
  const isLikely = isLatin1(text) && isAsciiText(text.substr(length >> 1, sampled))
  const utf8 = isLikely && nativeEncoder()?.encode(text)
  if (!utf8) return undefined
  const accents = utf8.length - length
  if (accents === 0) return bytesOfRealm(globalObject, utf8)
  return accents * SHORTEST_MEAN_RUN <= length ? respellAccents(text, utf8, encoder) : undefined
}
