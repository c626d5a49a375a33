// What the loose readers share: what counts as white space, and reading base32 or base64 from
// which the skipped characters have been taken.
import type { Bytes } from '../../support/bytes.js'
import { replace, search } from '../../support/matching.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError } from './errors.js'
import { decodeSymbols, type PaddedFormat } from './padded.js'
import { firstInvalid } from './symbols.js'

/** The characters that a reader skips, and a global pattern for a run of them. */
export interface Skipped {
  readonly characters: string
  readonly runs: RegExp
}

/**
 * ASCII's white space, and the other spaces that text copied from a page may have. `\s` would have
 * the BOM too, and differs between engines.
 */
export const WHITE_SPACE =
  ' \n\r\t\v\f\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000'

export const SPACES: Skipped = {
  characters: WHITE_SPACE,
  runs: /[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g,
}

export const SPACES_AND_HYPHENS: Skipped = {
  characters: WHITE_SPACE + '-',
  runs: /[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000-]+/g,
}

/**
 * The first or last line of PEM, or of an SSH2 key. Hyphens, letters and spaces are all allowed in
 * loose text, so such a line would be decoded as if it were data.
 */
const ARMOUR = /-?---- ?(?:BEGIN|END\s)/

/** The position in `text` of the kept character number `index`, counting from zero. */
function positionOfKept(text: string, skipped: Skipped, index: number): number {
  let at = 0
  for (let kept = 0; at < text.length; at++) {
    if (!skipped.characters.includes(text[at]) && kept++ === index) break
  }
  return at
}

/** Decodes `text` without its skipped characters, whatever its padding and stray bits. */
export function decodeLoosely(format: PaddedFormat, text: string, skipped: Skipped): Bytes {
  const { alphabet, name } = format
  const armour = text.includes('----') ? search(text, ARMOUR) : -1
  if (armour >= 0) {
    throw malformedError(name, armour, 'this is PEM armour; pass only the lines inside it')
  }

  const kept = replace(text, skipped.runs, '')
  let end = kept.length
  while (end > 0 && kept[end - 1] === '=') end--
  // A last symbol that completes no byte would be lost whole, so it is refused.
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
