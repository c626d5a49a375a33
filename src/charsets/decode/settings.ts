// The options of decoding, once checked.
import { argumentTypeError, toDictionary } from '../../api/web-idl/conversions.js'
import type { ReplaceBad } from '../../encodings/driver/decode-reporting.js'
import { globalObject } from '../../support/global-object.js'
import { quote } from '../../support/quote.js'
import { rangeOf } from '../../support/views.js'
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'
import type { BOMMode, ChunkSettings } from './chunks.js'
import { toFallback, withListener } from './fallback.js'

export interface DecodeSettings extends ChunkSettings {
  /** Undefined if it is to be detected. */
  readonly charset: Charset | undefined
  /** Reads a bad sequence in the fallback charset, without calling `onFallback`. */
  readonly fallback?: ReplaceBad | undefined
}

export const isBOMMode = (value: unknown): value is BOMMode =>
  value === 'override' || value === 'strip' || value === 'keep'

function toBOMMode(bom: unknown): BOMMode {
  // A program may give one object of options to both a decoder and an encoder.
  if (typeof bom !== 'string') return 'override'
  if (isBOMMode(bom)) return bom
  throw new TypeError(`The bom option must be "override", "strip" or "keep", not ${quote(bom)}`)
}

const conflictError = (first: string, second: string): TypeError =>
  new TypeError(`The ${first} and ${second} options both deal with bad sequences: give only one`)

function toReplaceBad(malformed: unknown): ReplaceBad | undefined {
  if (malformed === undefined || malformed === null) return undefined
  if (typeof malformed !== 'function') {
    throw argumentTypeError(globalObject, 'The malformed option must be a function')
  }
  return (source, start, end, offset) => {
    const bytes = new Uint8Array(rangeOf(source, start, end))
    const text: unknown = malformed({ offset, length: end - start, bytes })
    if (typeof text === 'string') return text
    throw new TypeError('The malformed function must return a string')
  }
}

export function toDecodeSettings(options: unknown): DecodeSettings {
  const given = toDictionary(globalObject, options)
  const name = given?.charset ?? given?.encoding
  const fatal = !!given?.fatal
  const malformed = toReplaceBad(given?.malformed)
  const fallbackName = given?.fallback ?? undefined
  const fallback = fallbackName === undefined ? undefined : toFallback(fallbackName)
  if (fatal && malformed) throw conflictError('fatal', 'malformed')
  if (fallback && (fatal || malformed)) {
    throw conflictError(fatal ? 'fatal' : 'malformed', 'fallback')
  }
  return {
    charset: name === undefined || name === null ? undefined : requireCharset(name),
    bom: toBOMMode(given?.bom),
    fatal,
    replaceBad: fallback ? withListener(fallback, given?.onFallback) : malformed,
    fallback,
  }
}
