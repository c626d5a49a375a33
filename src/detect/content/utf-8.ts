const BAD = 0
const UNFINISHED = -1

/** After this many whole characters, what follows cannot change the guess. */
const ENOUGH_CHARACTERS = 1024

/** The length of the multi-byte character at `at`; 0 if it is bad, and -1 if the bytes end in it. */
export function utf8LengthAt(bytes: ArrayLike<number>, at: number): number {
  const lead = bytes[at]
  if (lead < 0xc2 || lead > 0xf4) return BAD
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  for (let next = at + 1; next < at + length; next++) {
    if (next === bytes.length) return UNFINISHED
    if (bytes[next] < lowest || bytes[next] > highest) return BAD
    lowest = 0x80
    highest = 0xbf
  }
  return length
}

export interface Utf8Counts {
  /** Multi-byte characters. */
  whole: number
  /** Bytes that belong to no character. */
  bad: number
}

export function countUtf8(bytes: Uint8Array): Utf8Counts {
  const end = bytes.length
  let whole = 0
  let bad = 0
  for (let at = 0; at < end && whole + bad < ENOUGH_CHARACTERS; at++) {
    if (bytes[at] < 0x80) continue
    const length = utf8LengthAt(bytes, at)
    if (length > 0) {
      whole++
      at += length - 1
    } else if (length === UNFINISHED && whole > 0) break
    else bad++
    // Legacy text shows itself long before the limit.
    if (bad > 64 + 4 * whole) break
  }
  return { whole, bad }
}
