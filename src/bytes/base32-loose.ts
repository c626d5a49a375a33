import { BASE32 } from './base32.js'
import { assertString } from './shared/arguments.js'
import {
  type Format,
  formatOption,
  type FormatOptions,
  type Formatted,
  inFormat,
} from './shared/format.js'
import { decodeLoosely, SPACES_AND_HYPHENS } from './shared/loose.js'

/**
 * Reads base32 as people paste it, such as a TOTP secret: in any letter case, with white space and
 * hyphens anywhere, with any padding or none, and with stray bits. Any other character is a
 * SyntaxError, as is a last symbol that completes no byte.
 *
 * @example
 * fromBase32Loose('mfrg-gzdf') // => Uint8Array.of(0x61, 0x62, 0x63, 0x64, 0x65)
 */
export function fromBase32Loose<F extends Format = 'uint8'>(
  text: string,
  options?: FormatOptions<F> | null,
): Formatted<F> {
  assertString(text)
  return inFormat(decodeLoosely(BASE32, text, SPACES_AND_HYPHENS), formatOption(options))
}
