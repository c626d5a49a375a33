import { getEncoding } from '../encodings/indexes/labels.js'

/**
 * Gives the name in lower case of the encoding that decodes a label, or undefined for an unknown
 * label. It gives "replacement" for an encoding that the Standard refuses to decode.
 */
export type ResolveLabel = (label: string) => string | undefined

/** The Standard's labels, and UTF-32's. */
export const resolveWebLabel: ResolveLabel = (label) => {
  const utf32 = /^[\t\n\f\r ]*utf-32(le|be)?[\t\n\f\r ]*$/i.exec(label)
  return utf32 ? `utf-32${(utf32[1] ?? 'le').toLowerCase()}` : getEncoding(label)?.id
}
