import { argumentTypeError } from '../api/web-idl/conversions.js'
import { globalObject } from '../support/global-object.js'
import type { EncodingFacts } from './encoding-facts.js'
import { favouredBy } from './locale.js'
import { extractMimeType, type MimeType } from './mime-type.js'

/** What a caller knows about the data, once checked. */
export interface Hints {
  readonly type?: MimeType | undefined
  /** The encodings that a guess by content may give. */
  readonly among?: readonly EncodingFacts[] | undefined
  /** The canonical names of the charsets that the locale makes likelier. It rules none out. */
  readonly favoured?: readonly string[] | undefined
}

function toMimeType(contentType: unknown): MimeType | undefined {
  if (contentType === undefined || contentType === null) return undefined
  if (typeof contentType === 'string') return extractMimeType(contentType)
  throw argumentTypeError(globalObject, 'The contentType option must be a string')
}

/** Gives the encoding that a caller named, or throws. */
type RequireEncoding = (name: string) => EncodingFacts

function toCandidates(
  among: unknown,
  requireEncoding: RequireEncoding,
): EncodingFacts[] | undefined {
  if (among === undefined || among === null) return undefined
  if (!Array.isArray(among)) {
    throw argumentTypeError(globalObject, 'The among option must be an array of labels')
  }
  if (among.length === 0) throw new RangeError('The among option must name at least one encoding')
  const all = Array.from(among, (label: unknown) => requireEncoding(String(label)))
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at)
}

function toFavoured(locale: unknown): string[] | undefined {
  if (locale === undefined || locale === null) return undefined
  if (typeof locale === 'string') return favouredBy(locale)
  throw argumentTypeError(globalObject, 'The locale option must be a string')
}

export const toHints = (
  options: { contentType?: unknown; among?: unknown; locale?: unknown } | undefined,
  requireEncoding: RequireEncoding,
): Hints => ({
  type: toMimeType(options?.contentType),
  among: toCandidates(options?.among, requireEncoding),
  favoured: toFavoured(options?.locale),
})
