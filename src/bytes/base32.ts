// https://www.rfc-editor.org/rfc/rfc4648#section-6 and #section-7; https://www.crockford.com/base32.html
import { asciiToString } from '#backend/ascii'
import { fastBase32 } from '#backend/base32'
import { defineAlphabet } from './shared/alphabet.js'
import type { Format, Formatted } from './shared/format.js'
import {
  type DecodeOptions,
  decodePadded,
  type EncodeOptions,
  encodePadded,
  type PaddedFormat,
} from './shared/padded.js'
import { symbolWriter, type WritePairs } from './shared/symbols.js'

// The bytes missing from the last group count as zeros. Each index is checked, because one read
// past the end of an array makes V8 slow down every read.
const writePairs: WritePairs = (bytes, start, end, pairs, output) => {
  for (let read = start, written = 0; read < end; read += 5, written += 4) {
    const second = read + 1 < end ? bytes[read + 1] : 0
    const third = read + 2 < end ? bytes[read + 2] : 0
    const fourth = read + 3 < end ? bytes[read + 3] : 0
    const fifth = read + 4 < end ? bytes[read + 4] : 0
    const high = (bytes[read] << 12) | (second << 4) | (third >> 4)
    const low = ((third & 0xf) << 16) | (fourth << 8) | fifth
    output[written] = pairs[high >> 10]
    output[written + 1] = pairs[high & 0x3ff]
    output[written + 2] = pairs[low >> 10]
    output[written + 3] = pairs[low & 0x3ff]
  }
}

const readGroups: PaddedFormat['readGroups'] = (text, end, values, bytes) => {
  for (let read = 0, written = 0; read < end; read += 8, written += 5) {
    const high =
      (values[text.charCodeAt(read)] << 15) |
      (values[text.charCodeAt(read + 1)] << 10) |
      (values[text.charCodeAt(read + 2)] << 5) |
      values[text.charCodeAt(read + 3)]
    const low =
      (values[text.charCodeAt(read + 4)] << 15) |
      (values[text.charCodeAt(read + 5)] << 10) |
      (values[text.charCodeAt(read + 6)] << 5) |
      values[text.charCodeAt(read + 7)]
    if ((high | low) < 0) return false
    bytes[written] = high >> 12
    bytes[written + 1] = high >> 4
    bytes[written + 2] = (high << 4) | (low >> 16)
    bytes[written + 3] = low >> 8
    bytes[written + 4] = low
  }
  return true
}

/**
 * Each of `lookalikes` lists other characters that decode as the first symbols, such as "OI" for
 * "01".
 */
function defineBase32(name: string, symbols: string, ...lookalikes: string[]): PaddedFormat {
  const alphabet = defineAlphabet(symbols, symbols.toLowerCase(), ...lookalikes)
  const writeSymbols = symbolWriter(alphabet, writePairs, asciiToString)
  return { name, alphabet, groupLength: 8, fast: fastBase32(alphabet), writeSymbols, readGroups }
}

export const BASE32 = /* @__PURE__ */ defineBase32('base32', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567')
const BASE32HEX = /* @__PURE__ */ defineBase32('base32hex', '0123456789ABCDEFGHIJKLMNOPQRSTUV')
const CROCKFORD = /* @__PURE__ */ defineBase32(
  'Crockford base32',
  '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
  'OI',
  'oi',
  'OL',
  'ol',
)

/**
 * Writes bytes as base32, in upper case, unpadded by default.
 *
 * @example
 * toBase32(Uint8Array.of(0x61)) // => 'ME'
 */
export const toBase32 = (bytes: Uint8Array, options?: EncodeOptions | null): string =>
  encodePadded(BASE32, bytes, options, false)

/**
 * Reads base32 in any letter case, padded or not by default.
 *
 * @example
 * fromBase32('me') // => Uint8Array.of(0x61)
 */
export const fromBase32 = <F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> => decodePadded(BASE32, text, options, 'both')

/**
 * Writes bytes as base32hex, in upper case, unpadded by default.
 *
 * @example
 * toBase32hex(Uint8Array.of(0x61)) // => 'C4'
 */
export const toBase32hex = (bytes: Uint8Array, options?: EncodeOptions | null): string =>
  encodePadded(BASE32HEX, bytes, options, false)

/**
 * Reads base32hex in any letter case, padded or not by default.
 *
 * @example
 * fromBase32hex('c4') // => Uint8Array.of(0x61)
 */
export const fromBase32hex = <F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> => decodePadded(BASE32HEX, text, options, 'both')

/**
 * Writes bytes as Crockford's base32, in upper case, unpadded by default.
 *
 * @example
 * toBase32crockford(Uint8Array.of(0x61)) // => 'C4'
 */
export const toBase32crockford = (bytes: Uint8Array, options?: EncodeOptions | null): string =>
  encodePadded(CROCKFORD, bytes, options, false)

/**
 * Reads Crockford's base32 in any letter case, padded or not by default. I and L are 1; O is 0.
 *
 * @example
 * fromBase32crockford('c4') // => Uint8Array.of(0x61)
 */
export const fromBase32crockford = <F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> => decodePadded(CROCKFORD, text, options, 'both')
