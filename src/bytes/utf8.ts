import { encodeUtf8, utf8Decoder } from '../encodings/utf-8.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm } from '../support/realm.js'
import { assertString, toBytes } from './shared/arguments.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'
import { assertWellFormed, decodeWhole } from './shared/unicode.js'

/**
 * Encodes text as UTF-8. A lone surrogate is a TypeError with its `index`.
 *
 * @example
 * utf8fromString('é') // => Uint8Array.of(0xc3, 0xa9)
 */
export function utf8fromString<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertWellFormed(text)
  return utf8fromStringLoose(text, format)
}

/**
 * Encodes text as UTF-8, with U+FFFD for each lone surrogate.
 *
 * @example
 * utf8fromStringLoose('\ud800') // => Uint8Array.of(0xef, 0xbf, 0xbd)
 */
export function utf8fromStringLoose<F extends Format = 'uint8'>(
  text: string,
  format?: F,
): Formatted<F> {
  assertString(text)
  return inFormat(bytesOfRealm(globalObject, encodeUtf8(text)), format)
}

/**
 * Decodes UTF-8, keeping a BOM. A bad sequence is a TypeError with its `offset`.
 *
 * @example
 * utf8toString(Uint8Array.of(0xc3, 0xa9)) // => 'é'
 */
export function utf8toString(bytes: Uint8Array): string {
  return decodeWhole(utf8Decoder, 'utf-8', toBytes(bytes), true)
}

/**
 * Decodes UTF-8, keeping a BOM, with U+FFFD for each bad sequence.
 *
 * @example
 * utf8toStringLoose(Uint8Array.of(0xff)) // => '\ufffd'
 */
export function utf8toStringLoose(bytes: Uint8Array): string {
  return decodeWhole(utf8Decoder, 'utf-8', toBytes(bytes), false)
}
