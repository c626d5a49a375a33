// Liu, Liu, Hill and Zhan, "Base62x: An alternative approach to Base64 for only-alphanumeric
// characters in output" (FSKD 2011). Like base64 it writes digits of six bits, but with letters and
// numbers only: "x" is a tag, and x1, x2 and x3 are the digits 61, 62 and 63. The two or four bits
// that may be left at the end are the low bits of the last digit, where base64 makes them the high.
import { asciiToString } from '#backend/ascii'
import type { Bytes } from '../support/bytes.js'
import { assertFitsInString } from '../support/string-limit.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString, toBytes } from './shared/arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError, STRAY_BITS } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'

const ALPHABET = /* @__PURE__ */ defineAlphabet(
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwyz',
)

const TAG = 0x78

const HIGHEST_UNTAGGED = 60

/**
 * Writes bytes as Base62x, which has only letters and numbers.
 *
 * @example
 * toBase62x(Uint8Array.of(0x68, 0xff)) // => 'QFF'
 */
export function toBase62x(bytes: Uint8Array): string {
  const input = toBytes(bytes)
  const { length } = input
  const { codes } = ALPHABET
  const digits = Math.ceil((length * 4) / 3)
  assertFitsInString(digits)
  // Every digit may need a tag.
  const output = new Uint8Array(digits * 2)
  let written = 0
  let held = 0
  let heldBits = 0
  for (let read = 0; read < length; read++) {
    held = (held << 8) | input[read]
    for (heldBits += 8; heldBits >= 6; heldBits -= 6) {
      let digit = (held >> (heldBits - 6)) & 63
      if (digit > HIGHEST_UNTAGGED) {
        output[written++] = TAG
        digit -= HIGHEST_UNTAGGED
      }
      output[written++] = codes[digit]
    }
  }
  if (heldBits > 0) output[written++] = codes[held & ((1 << heldBits) - 1)]
  try {
    assertFitsInString(written)
    return asciiToString(output, written)
  } finally {
    // The input may be secret, so the temporary array is zeroed.
    output.fill(0, 0, written)
  }
}

/** Counts the digits, and throws at the first character that is not part of one. */
function countDigits(text: string): number {
  const values = ALPHABET.values()
  let digits = 0
  for (let at = 0, end = text.length; at < end; at++, digits++) {
    const unit = text.charCodeAt(at)
    if (values[unit] >= 0) continue
    if (unit !== TAG) throw malformedError('base62x', at, INVALID_CHARACTER)
    const next = text[++at]
    if (next !== '1' && next !== '2' && next !== '3') {
      throw malformedError('base62x', at - 1, '"x" must be followed by 1, 2 or 3')
    }
  }
  return digits
}

function decode(text: string): Bytes {
  const digits = countDigits(text)
  if (digits % 4 === 1) throw malformedError('base62x', text.length, CUT_SHORT)
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4))
  const bitsOfLastDigit = bytes.length * 8 - (digits - 1) * 6
  const values = ALPHABET.values()
  let held = 0
  let heldBits = 0
  for (let left = digits, read = 0, written = 0; left > 0; left--) {
    const start = read
    const unit = text.charCodeAt(read++)
    const digit = unit === TAG ? HIGHEST_UNTAGGED + values[text.charCodeAt(read++)] : values[unit]
    const bits = left > 1 ? 6 : bitsOfLastDigit
    if (digit >> bits) {
      bytes.fill(0)
      throw malformedError('base62x', start, STRAY_BITS)
    }
    held = (held << bits) | digit
    if ((heldBits += bits) >= 8) bytes[written++] = held >> (heldBits -= 8)
  }
  return bytes
}

/**
 * Reads Base62x, exactly as `toBase62x` writes it.
 *
 * @example
 * fromBase62x('x33') // => Uint8Array.of(0xff)
 */
export function fromBase62x<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  return inFormat(decode(text), format)
}
