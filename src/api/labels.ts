import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { type Encoding, getEncoding, outputEncoding } from '../encodings/indexes/labels.js'
import { globalObject } from '../support/global-object.js'
import { toDOMString } from './web-idl/conversions.js'

const lookUp = (label: unknown): Encoding | undefined =>
  getEncoding(toDOMString(globalObject, label, 'label'))

/** The encoding of a label that a caller gave, or a RangeError. */
export function requireEncoding(label: unknown): Encoding {
  const text = toDOMString(globalObject, label, 'label')
  const encoding = getEncoding(text)
  if (encoding) return encoding
  throw unsupportedLabelError(globalObject, text)
}

/**
 * The Standard's "get an encoding": a label's name, or null.
 *
 * @example
 * labelToName(' SJIS ') // => 'Shift_JIS'
 */
export const labelToName = (label: string): string | null => lookUp(label)?.name ?? null

/**
 * A label's name in lower case, as `TextDecoder` reports it, or null.
 *
 * @example
 * normalizeEncoding('latin1') // => 'windows-1252'
 */
export const normalizeEncoding = (label: string): string | null => lookUp(label)?.id ?? null

/**
 * The Standard's "get an output encoding": the name that forms and URLs encode in, or null.
 *
 * @example
 * getOutputEncoding('utf-16') // => 'UTF-8'
 */
export function getOutputEncoding(label: string): string | null {
  const encoding = lookUp(label)
  return encoding ? outputEncoding(encoding).name : null
}
