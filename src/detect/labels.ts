import { getEncoding } from '../encodings/indexes/labels.js'
import { type EncodingFacts, UNICODE_FORMS, UTF_32BE, UTF_32LE } from './encoding-facts.js'
import { familyOfName } from './family-names.js'

/** The label names a real encoding, but not one that detection may give. */
export const REFUSED = 'refused'

/** Gives the encoding that decodes a label, or undefined for an unknown label. */
export type ResolveLabel = (label: string) => EncodingFacts | typeof REFUSED | undefined

const factsOf = (name: string): EncodingFacts =>
  UNICODE_FORMS.find((form) => form.name === name) ?? {
    name,
    unitSize: 1,
    keepsAscii: name !== 'iso-2022-jp',
    coversUnicode: false,
  }

/** The Standard's labels, and UTF-32's. */
export const resolveWebLabel: ResolveLabel = (label) => {
  const utf32 = /^[\t\n\f\r ]*utf-32(le|be)?[\t\n\f\r ]*$/i.exec(label)
  if (utf32) return utf32[1]?.toLowerCase() === 'be' ? UTF_32BE : UTF_32LE
  const id = getEncoding(label)?.id
  if (id) return id === 'replacement' ? REFUSED : factsOf(id)
  return familyOfName(label) === undefined ? undefined : REFUSED
}
