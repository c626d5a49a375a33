// Z85: https://rfc.zeromq.org/spec/32/. Ascii85: ISO 32000, section 7.4.3, without its framing.
import { asciiToString } from '#backend/ascii'
import type { Alphabet } from '../backends/contract.js'
import type { Bytes } from '../support/bytes.js'
import { assertFitsInString, fitsInString } from '../support/string-limit.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString, toBytes } from './shared/arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError, STRAY_BITS } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'

const Z85 = /* @__PURE__ */ defineAlphabet(
  '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#',
)
const ASCII85 = /* @__PURE__ */ defineAlphabet(
  '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu',
)

/** Ascii85's "z", which stands for a group of four zeros. */
const ZEROS = 0x7a

function countSymbols(alphabet: Alphabet, bytes: Uint8Array): number {
  const { length } = bytes
  let count = length + Math.ceil(length / 4)
  for (let at = 0; alphabet === ASCII85 && at + 4 <= length; at += 4) {
    if ((bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) === 0) count -= 4
  }
  return count
}

function encode(alphabet: Alphabet, bytes: Uint8Array): string {
  const { length } = bytes
  const { codes } = alphabet
  const room = Math.ceil(length / 4) * 5
  if (!fitsInString(room)) assertFitsInString(countSymbols(alphabet, bytes))
  const output = new Uint8Array(room)
  let written = 0
  for (let read = 0; read < length; read += 4) {
    // Past the end of the array, the missing bytes of the last group read as zeros.
    let group =
      ((bytes[read] << 24) | (bytes[read + 1] << 16) | (bytes[read + 2] << 8) | bytes[read + 3]) >>>
      0
    const count = Math.min(4, length - read)
    if (group === 0 && count === 4 && alphabet === ASCII85) {
      output[written++] = ZEROS
      continue
    }
    for (let place = 4; place >= 0; place--) {
      const rest = (group / 85) | 0
      output[written + place] = codes[group - rest * 85]
      group = rest
    }
    written += count + 1
  }
  const text = asciiToString(output, written)
  // The input may be secret, so the temporary array is zeroed.
  output.fill(0)
  return text
}

function decode(name: string, alphabet: Alphabet, text: string): Bytes {
  const values = alphabet.values()
  const { length } = text
  const isAscii85 = alphabet === ASCII85
  let zeroGroups = 0
  for (let at = 0; isAscii85 && at < length; at++) if (text.charCodeAt(at) === ZEROS) zeroGroups++
  const bytes = new Uint8Array(zeroGroups * 4 + Math.floor(((length - zeroGroups) * 4) / 5))
  const refuse = (position: number, cause: string) => {
    bytes.fill(0)
    return malformedError(name, position, cause)
  }

  for (let read = 0, written = 0; read < length; written += 4) {
    if (isAscii85 && text.charCodeAt(read) === ZEROS) {
      read++
      continue
    }
    const start = read
    let group = 0
    for (; read < length && read < start + 5; read++) {
      const value = values[text.charCodeAt(read)]
      if (value < 0) throw refuse(read, INVALID_CHARACTER)
      group = group * 85 + value
    }

    const missing = start + 5 - read
    if (missing > 0) {
      if (!isAscii85) throw refuse(length, 'the length is not a multiple of five')
      if (missing === 4) throw refuse(length, CUT_SHORT)
      // An encoder fills a short last group with zero bytes and drops as many digits. This finds
      // the value that it started from, and refuses digits that no encoder would have written.
      const dropped = 85 ** missing
      const lowest = group * dropped
      group = Math.ceil(lowest / 256 ** missing) * 256 ** missing
      if (group >= lowest + dropped) throw refuse(length - 1, STRAY_BITS)
    } else if (group === 0 && isAscii85) throw refuse(start, 'four zeros must be written as "z"')
    if (group > 0xffffffff) throw refuse(start, 'the group is too large for four bytes')
    for (let byte = 0; byte < 4 - missing; byte++) bytes[written + byte] = group >>> (24 - 8 * byte)
  }
  return bytes
}

/**
 * Writes bytes as ZeroMQ's Z85. A length that is not a multiple of four is a RangeError.
 *
 * @example
 * toZ85(Uint8Array.of(0x86, 0x4f, 0xd2, 0x6f)) // => 'Hello'
 */
export function toZ85(bytes: Uint8Array): string {
  const input = toBytes(bytes)
  if (input.length % 4) throw new RangeError('Z85 needs a multiple of four bytes')
  return encode(Z85, input)
}

/**
 * Reads Z85.
 *
 * @example
 * fromZ85('Hello') // => Uint8Array.of(0x86, 0x4f, 0xd2, 0x6f)
 */
export function fromZ85<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  return inFormat(decode('Z85', Z85, text), format)
}

/**
 * Writes bytes as Ascii85, with "z" for four zeros, and with no "<~", "~>" or line breaks.
 *
 * @example
 * toAscii85(Uint8Array.of(0, 0, 0, 0, 0x61)) // => 'z@/'
 */
export function toAscii85(bytes: Uint8Array): string {
  return encode(ASCII85, toBytes(bytes))
}

/**
 * Reads Ascii85, exactly as `toAscii85` writes it.
 *
 * @example
 * fromAscii85('z@/') // => Uint8Array.of(0, 0, 0, 0, 0x61)
 */
export function fromAscii85<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  return inFormat(decode('Ascii85', ASCII85, text), format)
}
