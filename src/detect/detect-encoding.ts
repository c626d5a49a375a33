import type { BufferSource } from '../api/decoder-common.js'
import { toBufferSource, toDictionary } from '../api/web-idl/conversions.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { globalObject } from '../support/global-object.js'
import { createDetector } from './detector.js'
import type { EncodingFacts } from './encoding-facts.js'
import { REFUSED, resolveWebLabel } from './labels.js'
import { toHints } from './options.js'
import type { Detection } from './result.js'

export interface DetectOptions {
  /** The Content-Type that came with the data. */
  contentType?: string | null | undefined
  /** Limits the guess by content to these labels. Their order breaks ties. */
  among?: readonly string[] | undefined
  /** A language tag, such as "hr-HR". The guess by content favours its encodings, and rules none out. */
  locale?: string | null | undefined
}

function requireWebEncoding(label: string): EncodingFacts {
  const encoding = resolveWebLabel(label)
  if (encoding && encoding !== REFUSED) return encoding
  throw unsupportedLabelError(globalObject, label)
}

/**
 * Finds the encoding of `input` from its byte order mark, its Content-Type, a declaration in HTML
 * or XML, or else its content.
 *
 * @example
 * detectEncoding(Uint8Array.of(0x5a, 0x6f, 0xc3, 0xab)).encoding // => 'utf-8'
 * detectEncoding(Uint8Array.of(0x41), { contentType: 'text/csv; charset=sjis' }).encoding // => 'shift_jis'
 */
export function detectEncoding(input: BufferSource, options?: DetectOptions | null): Detection {
  const hints = toHints(toDictionary(globalObject, options), requireWebEncoding)
  const detector = createDetector(hints, resolveWebLabel)
  const bytes = toBufferSource(globalObject, input, 'input')
  detector.push(bytes)
  return detector.result(bytes)
}
