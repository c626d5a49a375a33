// https://www.rfc-editor.org/rfc/rfc3986#section-2.1
import { search } from '../support/matching.js'
import { assertString, toBytes } from './shared/arguments.js'
import { malformedError } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'
import { percentEncode } from './shared/percent-encode.js'

export interface PercentOptions {
  /** Characters to leave as they are, besides the unreserved ones: any visible ASCII but "%". */
  keep?: string | undefined
}

const UNRESERVED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~'

/**
 * Writes each byte as %XX, except for letters, digits, "-._~" and those in `keep`.
 *
 * @example
 * toPercent(Uint8Array.of(0x61, 0x2f, 0xff), { keep: '/' }) // => 'a/%FF'
 */
export function toPercent(bytes: Uint8Array, options?: PercentOptions | null): string {
  const input = toBytes(bytes)
  const keep = options?.keep ?? ''
  assertString(keep, 'characters to keep')
  if (/[^!-$&-~]/.test(keep)) throw new RangeError('Only visible ASCII other than "%" can be kept')
  const literals = new Uint8Array(0x100)
  for (const character of UNRESERVED + keep) {
    literals[character.charCodeAt(0)] = character.charCodeAt(0)
  }
  return percentEncode(input, 0, input.length, literals)
}

const hexValue = (unit: number): number => (unit & 0xf) + (unit > 0x39 ? 9 : 0)

/**
 * Reads %XX as a byte, and other visible ASCII, "+" too, as itself. Anything else is a SyntaxError.
 *
 * @example
 * fromPercent('a+%ff') // => Uint8Array.of(0x61, 0x2b, 0xff)
 */
export function fromPercent<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  const fault = search(text, /[^!-~]|%(?![0-9a-fA-F]{2})/)
  if (fault >= 0) {
    const cause =
      text[fault] === '%' ? '"%" needs two hex digits' : 'the character must be percent-encoded'
    throw malformedError('percent-encoding', fault, cause)
  }

  let length = text.length
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 3)) length -= 2
  const bytes = new Uint8Array(length)
  for (let read = 0, written = 0; written < length; written++) {
    const unit = text.charCodeAt(read++)
    bytes[written] =
      unit === 0x25
        ? (hexValue(text.charCodeAt(read++)) << 4) | hexValue(text.charCodeAt(read++))
        : unit
  }
  return inFormat(bytes, format)
}
