import { encodeUtf16 } from '../encodings/utf-16-encoder.js'
import { utf16Decoder } from '../encodings/utf-16.js'
import { type Bytes, IS_LITTLE_ENDIAN } from '../support/bytes.js'
import { once } from '../support/once.js'
import { isUint16Array, viewBytes } from '../support/views.js'
import { assertString, toBytes } from './shared/arguments.js'
import type { Uninferred } from './shared/format.js'
import { assertWellFormed, decodeWhole } from './shared/unicode.js'

/** Code units, or their bytes in either order. */
export type Utf16Format = 'uint16' | 'uint8-le' | 'uint8-be'

export type Utf16Formatted<F extends Utf16Format | undefined> = unknown extends F
  ? Uninferred<F>
  : F extends 'uint16' | undefined
    ? ReturnType<typeof Uint16Array.of>
    : Bytes

function isBigEndian(format: Utf16Format | undefined): boolean {
  if (format === undefined || format === 'uint16') return !IS_LITTLE_ENDIAN
  if (format === 'uint8-le' || format === 'uint8-be') return format === 'uint8-be'
  throw new TypeError('The format must be "uint16", "uint8-le" or "uint8-be"')
}

const littleEndianDecoder = /* @__PURE__ */ once(() => utf16Decoder(false))
const bigEndianDecoder = /* @__PURE__ */ once(() => utf16Decoder(true))

function bytesOf(array: unknown, format: Utf16Format): Uint8Array {
  if (format === 'uint16') {
    if (!isUint16Array(array)) throw new TypeError('The code units must be a Uint16Array')
    return viewBytes(array)!
  }
  const bytes = toBytes(array)
  if (bytes.length % 2) throw new TypeError('UTF-16 needs an even number of bytes')
  return bytes
}

const decode = (array: unknown, format: Utf16Format, fatal: boolean): string =>
  isBigEndian(format)
    ? decodeWhole(bigEndianDecoder(), 'utf-16be', bytesOf(array, format), fatal)
    : decodeWhole(littleEndianDecoder(), 'utf-16le', bytesOf(array, format), fatal)

/**
 * Encodes text as UTF-16. A lone surrogate is a TypeError with its `index`.
 *
 * @example
 * utf16fromString('é', 'uint8-be') // => Uint8Array.of(0, 0xe9)
 */
export function utf16fromString<F extends Utf16Format | undefined = 'uint16'>(
  text: string,
  format?: F,
): Utf16Formatted<F> {
  assertWellFormed(text)
  return utf16fromStringLoose(text, format)
}

/**
 * Encodes text as UTF-16, with U+FFFD for each lone surrogate.
 *
 * @example
 * utf16fromStringLoose('\ud800') // => Uint16Array.of(0xfffd)
 */
export function utf16fromStringLoose<F extends Utf16Format | undefined = 'uint16'>(
  text: string,
  format?: F,
): Utf16Formatted<F> {
  assertString(text)
  const bytes = encodeUtf16(text, isBigEndian(format))
  const wantsUnits = format === undefined || format === 'uint16'
  return (wantsUnits ? new Uint16Array(bytes.buffer) : bytes) as Utf16Formatted<F>
}

/**
 * Decodes UTF-16, keeping a BOM. A lone surrogate or an odd number of bytes is a TypeError.
 *
 * @example
 * utf16toString(Uint8Array.of(0xe9, 0), 'uint8-le') // => 'é'
 */
export const utf16toString = (
  array: Uint16Array | Uint8Array,
  format: Utf16Format = 'uint16',
): string => decode(array, format, true)

/**
 * Decodes UTF-16, keeping a BOM, with U+FFFD for each lone surrogate. An odd number of bytes is
 * still a TypeError.
 *
 * @example
 * utf16toStringLoose(Uint16Array.of(0xd800)) // => '\ufffd'
 */
export const utf16toStringLoose = (
  array: Uint16Array | Uint8Array,
  format: Utf16Format = 'uint16',
): string => decode(array, format, false)
