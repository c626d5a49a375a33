// Lets detection understand every charset's names.
import { argumentTypeError, toDictionary } from '../../api/web-idl/conversions.js'
import { REFUSED, type ResolveLabel } from '../../detect/labels.js'
import { type Hints, toHints } from '../../detect/options.js'
import { getEncoding } from '../../encodings/indexes/labels.js'
import { globalObject } from '../../support/global-object.js'
import type { Charset } from '../definition.js'
import { getCharset, requireCharset } from '../names.js'
import { readerOf } from './chunks.js'

/** A name that leaves the byte order open means the usual one, since a mark would have won. */
export const candidateOf = (charset: Charset): Charset =>
  readerOf(charset.byteOrders ? requireCharset(charset.byteOrders[0]) : charset)

/** For a name in a Content-Type or a declaration. */
export const resolveStatedName: ResolveLabel = (label) => {
  const charset = getCharset(label)
  if (!charset) return getEncoding(label) && REFUSED
  // In a Content-Type, "binary" is what file(1) writes when it does not know.
  return charset.isRawBytes ? undefined : candidateOf(charset)
}

/** What a guess by content looks for when `among` has this charset. */
export const guessFor = (charset: Charset): Charset =>
  charset.guessedAs ? requireCharset(charset.guessedAs) : candidateOf(charset)

export interface CharsetHints extends Hints {
  /** The charsets in `among`, as the caller named them. */
  readonly named: readonly Charset[]
  readonly lookahead: number
}

const USUAL_LOOKAHEAD = 65536

function toLookahead(lookahead: unknown): number {
  if (lookahead === undefined) return USUAL_LOOKAHEAD
  if (typeof lookahead === 'number' && lookahead >= 1) return lookahead
  throw argumentTypeError(globalObject, 'The lookahead option must be a positive number of bytes')
}

export function toCharsetHints(options: unknown, ownType?: string): CharsetHints {
  const given = toDictionary(globalObject, options)
  const named: Charset[] = []
  const hints = toHints(
    { contentType: given?.contentType ?? ownType, among: given?.among, locale: given?.locale },
    (name) => {
      const charset = requireCharset(name)
      named.push(charset)
      return guessFor(charset)
    },
  )
  // Unlike a label, a guess can tell the byte order, so both compete.
  const otherOrders = named
    .filter(({ byteOrders }) => byteOrders)
    .map(({ byteOrders }) => requireCharset(byteOrders![1]))
  const among = hints.among?.concat(otherOrders)
  return { ...hints, among, named, lookahead: toLookahead(given?.lookahead) }
}
