import { once } from '../support/once.js'
import { BASE64, BASE64URL } from './base64.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString, checkOptions } from './shared/arguments.js'
import { malformedError } from './shared/errors.js'
import { type Format, type FormatOptions, type Formatted, inFormat } from './shared/format.js'
import { decodeLoosely, WHITE_SPACE } from './shared/loose.js'
import { unlessIndex } from './shared/map-index.js'
import type { PaddedFormat } from './shared/padded.js'

/** The fast paths each know one alphabet, so a mix of the two takes the plain path. */
const mixedAlphabets = /* @__PURE__ */ once((): PaddedFormat => ({
  ...BASE64,
  alphabet: defineAlphabet(BASE64.alphabet.symbols, BASE64URL.alphabet.symbols),
  fast: {},
}))

function formatOf(text: string): PaddedFormat {
  if (!text.includes('-') && !text.includes('_')) return BASE64
  return text.includes('+') || text.includes('/') ? mixedAlphabets() : BASE64URL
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
  const format = checkOptions(unlessIndex(options))?.format
  // Hyphens, letters and spaces are all allowed, so the armour would be decoded as if it were data.
  const armour = text.indexOf('-----BEGIN ')
  if (armour >= 0) {
    throw malformedError('base64', armour, 'this is PEM armour; pass only the lines inside it')
  }
  return inFormat(decodeLoosely(formatOf(text), text, WHITE_SPACE), format)
}
