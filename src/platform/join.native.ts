import type * as base from './join.js'

// On an interpreter, a call costs more than a copy.
export const isTooLongToJoin: typeof base.isTooLongToJoin = () => false

export const join: typeof base.join = (held, chunk, count) => {
  const bytes = new Uint8Array(held.length + count)
  bytes.set(held)
  // A detached chunk is empty, but `set` would refuse it.
  if (count) bytes.set(chunk, held.length)
  return bytes
}
