// What the loose readers share: what counts as white space, and reading base32 or base64 from
// which the skipped characters have been taken.
import type { Bytes } from '../../support/bytes.js'
import { replace } from '../../support/matching.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError } from './errors.js'
import { decodeSymbols, type PaddedFormat } from './padded.js'
import { firstInvalid } from './symbols.js'

/** A test for the characters that a reader skips, and a global pattern for a run of them. */
export interface Skipped {
  has(unit: number): boolean
  readonly runs: RegExp
}

/** ASCII's white space, and the other spaces that text copied from a page may have. */
export const isWhiteSpace = (unit: number): boolean =>
  unit <= 0x20
    ? unit === 0x20 || (unit >= 0x09 && unit <= 0x0d)
    : (unit >= 0x2000 && unit <= 0x200a) ||
      (unit >= 0xa0 &&
        '\xa0\u1680\u2028\u2029\u202f\u205f\u3000'.includes(String.fromCharCode(unit)))

// The patterns do not use `\s`, which has the BOM too, and differs between engines.
export const WHITE_SPACE: Skipped = {
  has: isWhiteSpace,
  runs: /[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g,
}

export const WHITE_SPACE_AND_HYPHENS: Skipped = {
  has: (unit) => unit === 0x2d || isWhiteSpace(unit),
  runs: /[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000-]+/g,
}

/** The position in `text` of the kept character number `index`, counting from zero. */
function positionOfKept(text: string, skipped: Skipped, index: number): number {
  let at = 0
  for (let kept = 0; at < text.length; at++) {
    if (!skipped.has(text.charCodeAt(at)) && kept++ === index) break
  }
  return at
}

/** Decodes `text` without its skipped characters, whatever its padding and stray bits. */
export function decodeLoosely(format: PaddedFormat, text: string, skipped: Skipped): Bytes {
  const kept = replace(text, skipped.runs, '')
  let end = kept.length
  while (end > 0 && kept[end - 1] === '=') end--
  // A last symbol that completes no byte would be lost whole, so it is refused.
  const { alphabet, name } = format
  const isCutShort = ((end * alphabet.bits) & 7) >= alphabet.bits
  const bytes = !isCutShort && decodeSymbols(format, kept.slice(0, end), end)
  if (bytes) return bytes

  const invalid = firstInvalid(alphabet, kept, end)
  if (invalid === end) {
    throw malformedError(name, positionOfKept(text, skipped, end - 1) + 1, CUT_SHORT)
  }
  const cause = kept[invalid] === '=' ? 'the text goes on after its padding' : INVALID_CHARACTER
  throw malformedError(name, positionOfKept(text, skipped, invalid), cause)
}
