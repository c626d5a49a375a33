// Puts a chunk behind the unfinished sequence that came before it, to decode both in one call.

/** On V8, copying more than this costs more than a second call. */
const LONGEST_TO_JOIN = 32

/** Whether a chunk is too long to join whole, so that only its first bytes are. */
export const isTooLongToJoin = (length: number): boolean => length > LONGEST_TO_JOIN

let scratch: Uint8Array | undefined

/** An array that starts with `held` and then `count` bytes of `chunk`. The next call reuses it. */
export function join(held: number[], chunk: Uint8Array, count: number): Uint8Array {
  const bytes = (scratch ??= new Uint8Array(LONGEST_TO_JOIN + 3))
  const { length } = held
  for (let at = 0; at < length; at++) bytes[at] = held[at]
  for (let at = 0; at < count; at++) bytes[length + at] = chunk[at]
  return bytes
}
