import type { Bytes } from '../../support/bytes.js'
import { MOST_BYTES_TO_LOOP } from './tuning.js'

function takeFew(scratch: Bytes, count: number): Bytes {
  const bytes = new Uint8Array(count)
  for (let at = 0; at < count; at++) {
    bytes[at] = scratch[at]
    scratch[at] = 0
  }
  return bytes
}

/** Moves the first `count` bytes into an array of their own. It leaves zeros, in case of a secret. */
export function takeFirst(scratch: Bytes, count: number): Bytes {
  if (count <= MOST_BYTES_TO_LOOP) return takeFew(scratch, count)
  const bytes = scratch.slice(0, count)
  scratch.fill(0, 0, count)
  return bytes
}
