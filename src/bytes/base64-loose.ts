import { once } from '../support/once.js'
import { BASE64, BASE64URL } from './base64.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString } from './shared/arguments.js'
import {
  type Format,
  formatOption,
  type FormatOptions,
  type Formatted,
  inFormat,
} from './shared/format.js'
import { decodeLoosely, SPACES } from './shared/loose.js'
import type { PaddedFormat } from './shared/padded.js'

/** The fast paths each know one alphabet, so a mix of the two takes the plain path. */
const mixedAlphabets = /* @__PURE__ */ once((): PaddedFormat => ({
  ...BASE64,
  alphabet: defineAlphabet(BASE64.alphabet.symbols, BASE64URL.alphabet.symbols),
  fast: {},
}))

/** Errors say "base64" whichever alphabet the text has, since the caller named none. */
const urlAlphabet = /* @__PURE__ */ once((): PaddedFormat => ({ ...BASE64URL, name: BASE64.name }))

function formatOf(text: string): PaddedFormat {
  if (!text.includes('-') && !text.includes('_')) return BASE64
  return text.includes('+') || text.includes('/') ? mixedAlphabets() : urlAlphabet()
}

/**
 * Reads base64 as people paste it: with white space anywhere, in either alphabet, with any padding
 * or none, and with stray bits. Any other character is a SyntaxError, as is a last symbol that
 * completes no byte.
 *
 * @example
 * fromBase64Loose('-_\n8=\n') // => Uint8Array.of(0xfb, 0xff)
 */
export function fromBase64Loose<F extends Format = 'uint8'>(
  text: string,
  options?: FormatOptions<F> | null,
): Formatted<F> {
  assertString(text)
  return inFormat(decodeLoosely(formatOf(text), text, SPACES), formatOption(options))
}
