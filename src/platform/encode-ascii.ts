// Every legacy encoding but ISO-2022-JP spells ASCII as UTF-8 does, and engines copy that fast.
import type { Bytes } from './bytes.js'
import { isLatin1, ONLY_ASCII } from './char-codes.js'
import { nativeEncoder } from './native-encoder.js'
import { bytesOfRealm } from './realm.js'

/** Below this, lookups in a table are done first. */
export const SHORTEST_ASCII: number = 128

/** Accented prose shows itself within a few sentences. */
const LONGEST_SAMPLE = 512

/** The bytes of `text`, if it is all ASCII. It may decline even then. */
export function encodeIfAscii(text: string): Bytes | undefined {
  const { length } = text
  // Testing it all would cost half as much as encoding it.
  const sampled = Math.min(length >> 3, LONGEST_SAMPLE)
  const isLikely = isLatin1(text) && ONLY_ASCII.test(text.substr(length >> 1, sampled))
  const bytes = isLikely ? nativeEncoder()?.encode(text) : undefined
  return bytes?.length === length ? bytesOfRealm(globalThis, bytes) : undefined
}
