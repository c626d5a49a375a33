import { argumentTypeError } from '../api/web-idl/conversions.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { globalObject } from '../support/global-object.js'
import type { ResolveLabel } from './labels.js'
import { extractMimeType, type MimeType } from './mime-type.js'

/** What a caller knows about the data, once checked. */
export interface Hints {
  readonly type?: MimeType | undefined
  /** The names in lower case of the encodings that a guess by content may give. */
  readonly among?: readonly string[] | undefined
}

function toMimeType(contentType: unknown): MimeType | undefined {
  if (contentType === undefined || contentType === null) return undefined
  if (typeof contentType === 'string') return extractMimeType(contentType)
  throw argumentTypeError(globalObject, 'The contentType option must be a string')
}

function toCandidates(among: unknown, resolve: ResolveLabel): string[] | undefined {
  if (among === undefined || among === null) return undefined
  if (!Array.isArray(among)) {
    throw argumentTypeError(globalObject, 'The among option must be an array of labels')
  }
  if (among.length === 0) throw new RangeError('The among option must name at least one encoding')
  const names = Array.from(among, (label: unknown) => {
    const name = resolve(String(label))
    if (name && name !== 'replacement') return name
    throw unsupportedLabelError(globalObject, String(label))
  })
  return names.filter((name, at) => names.indexOf(name) === at)
}

export const toHints = (
  options: { contentType?: unknown; among?: unknown } | undefined,
  resolve: ResolveLabel,
): Hints => ({
  type: toMimeType(options?.contentType),
  among: toCandidates(options?.among, resolve),
})
