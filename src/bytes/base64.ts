// https://www.rfc-editor.org/rfc/rfc4648#section-4 and #section-5
import { fastBase64 } from '#backend/base64'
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

// Past the end of the array, the missing bytes of the last group read as zeros.
const writePairs: WritePairs = (bytes, start, end, pairs, output) => {
  for (let read = start, written = 0; read < end; read += 3, written += 2) {
    const middle = bytes[read + 1]
    output[written] = pairs[(bytes[read] << 4) | (middle >> 4)]
    output[written + 1] = pairs[((middle & 0xf) << 8) | bytes[read + 2]]
  }
}

const readGroups: PaddedFormat['readGroups'] = (text, end, values, bytes) => {
  for (let read = 0, written = 0; read < end; read += 4, written += 3) {
    const group =
      (values[text.charCodeAt(read)] << 18) |
      (values[text.charCodeAt(read + 1)] << 12) |
      (values[text.charCodeAt(read + 2)] << 6) |
      values[text.charCodeAt(read + 3)]
    if (group < 0) return false
    bytes[written] = group >> 16
    bytes[written + 1] = group >> 8
    bytes[written + 2] = group
  }
  return true
}

function defineBase64(name: string, lastSymbols: string): PaddedFormat {
  const alphabet = defineAlphabet(
    `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789${lastSymbols}`,
  )
  const writeSymbols = symbolWriter(alphabet, writePairs)
  return { name, alphabet, groupLength: 4, fast: fastBase64(alphabet), writeSymbols, readGroups }
}

export const BASE64 = /* @__PURE__ */ defineBase64('base64', '+/')
export const BASE64URL = /* @__PURE__ */ defineBase64('base64url', '-_')

/**
 * Writes bytes as base64, padded by default.
 *
 * @example
 * toBase64(Uint8Array.of(0xfb, 0xff)) // => '+/8='
 */
export const toBase64 = (bytes: Uint8Array, options?: EncodeOptions | null): string =>
  encodePadded(BASE64, bytes, options, true)

/**
 * Writes bytes as base64url, unpadded by default.
 *
 * @example
 * toBase64url(Uint8Array.of(0xfb, 0xff)) // => '-_8'
 */
export const toBase64url = (bytes: Uint8Array, options?: EncodeOptions | null): string =>
  encodePadded(BASE64URL, bytes, options, false)

/**
 * Reads base64, padded or not by default. Whitespace and stray bits are a SyntaxError.
 *
 * @example
 * fromBase64('+/8=') // => Uint8Array.of(0xfb, 0xff)
 */
export const fromBase64 = <F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> => decodePadded(BASE64, text, options, 'both')

/**
 * Reads base64url, unpadded by default. Whitespace and stray bits are a SyntaxError.
 *
 * @example
 * fromBase64url('-_8') // => Uint8Array.of(0xfb, 0xff)
 */
export const fromBase64url = <F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> => decodePadded(BASE64URL, text, options, false)

/**
 * Reads base64 or base64url, padded or not by default. A mix of the two is a SyntaxError.
 *
 * @example
 * fromBase64any('-_8=') // => Uint8Array.of(0xfb, 0xff)
 */
export function fromBase64any<F extends Format = 'uint8'>(
  text: string,
  options?: DecodeOptions<F> | null,
): Formatted<F> {
  const isUrl = typeof text === 'string' && (text.includes('-') || text.includes('_'))
  return decodePadded(isUrl ? BASE64URL : BASE64, text, options, 'both')
}
