// Between symbols and their values, one to a byte, for the formats that compute on those.
import type { Alphabet } from '../platform/alphabet.js'
import { latin1ToString } from '../platform/strings.js'
import { malformedError, STRANGER } from './errors.js'

/** The symbols of `digits`, which it then clears, since they may be a key. */
export function spellDigits({ codes }: Alphabet, digits: Uint8Array): string {
  const { length } = digits
  for (let at = 0; at < length; at++) digits[at] = codes[digits[at]]
  const text = latin1ToString(digits, length)
  digits.fill(0)
  return text
}

/** The value of each symbol from `start` on. */
export function readDigits(
  format: string,
  { values }: Alphabet,
  text: string,
  start: number,
): Uint8Array {
  const table = values()
  const length = text.length - start
  const digits = new Uint8Array(length)
  for (let at = 0; at < length; at++) {
    if ((digits[at] = table[text.charCodeAt(start + at)]) >= 0) continue
    digits.fill(0)
    throw malformedError(format, start + at, STRANGER)
  }
  return digits
}
