import { fromHex, HEX } from './hex.js'
import { assertString } from './shared/arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'
import { decodeInPieces, WHITE_SPACE } from './shared/loose.js'
import { unlessIndex } from './shared/map-index.js'

const NOT_DIGITS = /[^0-9a-fA-F]+/g

const NOT_BETWEEN_BYTES = 'a separator may only stand between two whole bytes'

/** Where the digits may start: after any white space and "0x". */
function startOfDigits(text: string): number {
  let at = 0
  while (at < text.length && WHITE_SPACE.includes(text[at])) at++
  return text.startsWith('0x', at) || text.startsWith('0X', at) ? at + 2 : at
}

/** A separator inside a byte is refused, or "1:2:3:4" would be read as the two bytes 12 and 34. */
function assertOnlySeparatorsBetweenBytes(text: string, start: number): void {
  const values = HEX.values()
  let digits = 0
  let afterLastDigit = start
  let punctuationSinceDigit = -1
  for (let at = start, end = text.length; at < end; at++) {
    const unit = text.charCodeAt(at)
    if (values[unit] >= 0) {
      if (digits++ % 2 === 1 && afterLastDigit < at) {
        throw malformedError('hex', afterLastDigit, NOT_BETWEEN_BYTES)
      }
      afterLastDigit = at + 1
      punctuationSinceDigit = -1
    } else if (unit === 0x3a || unit === 0x2d) {
      if (digits === 0) throw malformedError('hex', at, NOT_BETWEEN_BYTES)
      if (punctuationSinceDigit < 0) punctuationSinceDigit = at
    } else if (!WHITE_SPACE.includes(text[at])) throw malformedError('hex', at, INVALID_CHARACTER)
  }
  if (digits % 2 === 1) throw malformedError('hex', afterLastDigit, CUT_SHORT)
  if (punctuationSinceDigit >= 0) {
    throw malformedError('hex', punctuationSinceDigit, NOT_BETWEEN_BYTES)
  }
}

/**
 * Reads hex as people paste it: with a leading "0x", white space around it, and white space, colons
 * or hyphens between bytes. Any other character is a SyntaxError, as is a byte of one digit.
 *
 * @example
 * fromHexLoose('0xFB:ff\n') // => Uint8Array.of(0xfb, 0xff)
 */
export function fromHexLoose<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  const start = startOfDigits(text)
  assertOnlySeparatorsBetweenBytes(text, start)
  const bytes = decodeInPieces(text.slice(start), NOT_DIGITS, HEX.bits, (digits) => fromHex(digits))
  // `fromHex` gives bytes or throws.
  return inFormat(bytes!, unlessIndex(format))
}
