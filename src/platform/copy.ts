import type { Bytes } from './bytes.js'
import { LONGEST_TO_LOOP } from './short-input.js'

/** The first `count` bytes, in an array of their own. */
export function copyOfFirst(bytes: Bytes, count: number): Bytes {
  if (count > LONGEST_TO_LOOP) return bytes.slice(0, count)
  const copy = new Uint8Array(count)
  for (let at = 0; at < count; at++) copy[at] = bytes[at]
  return copy
}

/** As `copyOfFirst`, and then clears them in `scratch`, because they may be a secret. */
export function takeFirst(scratch: Bytes, count: number): Bytes {
  const bytes = copyOfFirst(scratch, count)
  if (count > LONGEST_TO_LOOP) scratch.fill(0, 0, count)
  else for (let at = 0; at < count; at++) scratch[at] = 0
  return bytes
}
