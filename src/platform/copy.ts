import type { Bytes } from './bytes.js'
import { LONGEST_TO_LOOP } from './short-input.js'

/** The first `count` bytes, in an array of their own. */
export function copyOfFirst(bytes: Bytes, count: number): Bytes {
  if (count > LONGEST_TO_LOOP) return bytes.slice(0, count)
  const copy = new Uint8Array(count)
  for (let at = 0; at < count; at++) copy[at] = bytes[at]
  return copy
}
