import { latin1ToString } from '#backend/strings'
import { assertFitsInString, fitsInString } from '../../support/string-limit.js'

/** For each byte, the one character that it is written as, or 0 to write it as %XX. */
export type Literals = Uint8Array

const BYTES_PER_SCRATCH = 2048
let scratch: Uint8Array | undefined

const hexDigit = (value: number): number => value + (value < 10 ? 0x30 : 0x37)

function encodedLength(bytes: Uint8Array, start: number, end: number, literals: Literals): number {
  let length = 0
  for (let at = start; at < end; at++) length += literals[bytes[at]] ? 1 : 3
  return length
}

export function percentEncode(
  bytes: Uint8Array,
  start: number,
  end: number,
  literals: Literals,
): string {
  if (!fitsInString(3 * (end - start))) {
    assertFitsInString(encodedLength(bytes, start, end, literals))
  }
  const codes = (scratch ??= new Uint8Array(3 * BYTES_PER_SCRATCH))
  let text = ''
  for (let read = start; read < end;) {
    let written = 0
    for (const stop = Math.min(end, read + BYTES_PER_SCRATCH); read < stop; read++) {
      const byte = bytes[read]
      codes[written++] = literals[byte] || 0x25
      if (literals[byte]) continue
      codes[written++] = hexDigit(byte >> 4)
      codes[written++] = hexDigit(byte & 0xf)
    }
    text += latin1ToString(codes, written)
    codes.fill(0, 0, written)
  }
  return text
}
