// What the loose readers share: what counts as white space, and reading the symbols between the
// characters that are skipped.
import type { Bytes } from '../../support/bytes.js'
import { replace, search } from '../../support/matching.js'
import { ARMOUR } from './armour.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError } from './errors.js'
import { decodeSymbols, type PaddedFormat } from './padded.js'
import { PIECE_LENGTH } from './remove.js'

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

/** This many symbols make whole bytes in hex, base32 and base64. */
const GROUP_LENGTH = 8

/**
 * Decodes `text` without what `runs` matches, in pieces, so that no copy of a long text is made.
 * Each symbol has `bits` bits. Gives undefined as soon as `decode` does.
 */
export function decodeInPieces(
  text: string,
  runs: RegExp,
  bits: number,
  decode: (symbols: string) => Bytes | undefined,
): Bytes | undefined {
  if (text.length <= PIECE_LENGTH) return decode(replace(text, runs, ''))
  const room = new Uint8Array(Math.floor((text.length * bits) / 8))
  let written = 0
  let held = ''
  try {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      const symbols = held + replace(text.slice(at, at + PIECE_LENGTH), runs, '')
      const isLast = at + PIECE_LENGTH >= text.length
      const end = symbols.length - (isLast ? 0 : symbols.length % GROUP_LENGTH)
      const bytes = decode(symbols.slice(0, end))
      if (!bytes) return bytes
      room.set(bytes, written)
      written += bytes.length
      bytes.fill(0)
      held = symbols.slice(end)
    }
    return room.slice(0, written)
  } finally {
    // The bytes may be secret.
    room.fill(0, 0, written)
  }
}

/** Decodes `text` without its skipped characters, whatever its padding and stray bits. */
export function decodeLoosely(format: PaddedFormat, text: string, skipped: Skipped): Bytes {
  const { alphabet, name } = format
  const armour = text.includes('----') ? search(text, ARMOUR) : -1
  if (armour >= 0) {
    throw malformedError(name, armour, 'this is PEM armour; pass only the lines inside it')
  }

  const isSkipped = (at: number): boolean => skipped.characters.includes(text[at])
  let end = text.length
  while (end > 0 && (text[end - 1] === '=' || isSkipped(end - 1))) end--
  const bytes = decodeInPieces(text.slice(0, end), skipped.runs, alphabet.bits, (symbols) => {
    // A last symbol that completes no byte would be lost whole, so it is refused.
    const isCutShort = ((symbols.length * alphabet.bits) & 7) >= alphabet.bits
    // A fast path may take a piece's last "=" for padding.
    if (isCutShort || symbols.endsWith('=')) return undefined
    return decodeSymbols(format, symbols, symbols.length)
  })
  if (bytes) return bytes

  const values = alphabet.values()
  let at = 0
  while (at < end && (values[text.charCodeAt(at)] >= 0 || isSkipped(at))) at++
  if (at === end) throw malformedError(name, end, CUT_SHORT)
  const cause = text[at] === '=' ? 'the text goes on after its padding' : INVALID_CHARACTER
  throw malformedError(name, at, cause)
}
