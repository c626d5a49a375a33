// https://www.rfc-editor.org/rfc/rfc4648#section-6 and #section-7; https://www.crockford.com/base32.html
import { defineAlphabet } from '../platform/alphabet.js'
import { fiveBitFormat } from './five-bits.js'
import type { Format, Formatted } from './format.js'
import type { DecodeOptions, EncodeOptions, PaddedFormat } from './padded.js'
import { decodePadded, encodePadded } from './padded.js'

const defineBase32 = (name: string, symbols: string, ...lookalikes: string[]): PaddedFormat =>
  fiveBitFormat(name, defineAlphabet(symbols, symbols.toLowerCase(), ...lookalikes))

const BASE32 = /* @__PURE__ */ defineBase32('base32', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567')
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
