// Picks base64 or base64url from an `alphabet` option, for the streams, the async functions and the
// Uint8Array methods.
import type { Bytes } from '../support/bytes.js'
import { BASE64, BASE64URL, fromBase64, fromBase64url, toBase64, toBase64url } from './base64.js'
import { checkOptions } from './shared/arguments.js'
import type { DecodeOptions, EncodeOptions, PaddedFormat } from './shared/padded.js'

export interface AlphabetOptions {
  /** 'base64' by default. Each has the default padding of its one-shot functions. */
  alphabet?: 'base64' | 'base64url' | undefined
}

export function formatOfAlphabet(alphabet: unknown): PaddedFormat {
  if (alphabet === undefined || alphabet === 'base64') return BASE64
  if (alphabet === 'base64url') return BASE64URL
  throw new TypeError('The alphabet must be "base64" or "base64url"')
}

export function base64Encoder(
  options: (EncodeOptions & AlphabetOptions) | null | undefined,
): (bytes: Uint8Array) => string {
  const { alphabet, padding } = checkOptions(options) ?? {}
  const encode = formatOfAlphabet(alphabet) === BASE64 ? toBase64 : toBase64url
  if (typeof (padding ?? true) !== 'boolean') {
    throw new TypeError('The padding must be true or false')
  }
  return (bytes) => encode(bytes, { padding })
}

export function base64Decoder(
  options: (Pick<DecodeOptions<'uint8'>, 'padding'> & AlphabetOptions) | null | undefined,
): (text: string) => Bytes {
  const { alphabet, padding } = checkOptions(options) ?? {}
  const decode = formatOfAlphabet(alphabet) === BASE64 ? fromBase64 : fromBase64url
  // Decoding no text checks the options, so that a bad one throws now and not at the first chunk.
  decode('', { padding })
  return (text) => decode(text, { padding })
}
