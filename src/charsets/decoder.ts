// Decodes any charset chunk by chunk. The one-shot functions and the streams all come here.
import { toDictionary } from '../api/web-idl/conversions.js'
import { isUnfinishedBOM, LONGEST_BOM, sniffBOM } from '../detect/bom.js'
import { createDetector } from '../detect/detector.js'
import type { MimeType } from '../detect/mime-type.js'
import { type Hints, toHints } from '../detect/options.js'
import { decodeChunk } from '../encodings/driver/decode.js'
import { createDecoding } from '../encodings/driver/decoding.js'
import { globalObject } from '../support/global-object.js'
import { rangeOf } from '../support/views.js'
import { createBacklog } from './backlog.js'
import { decoderOf } from './codecs.js'
import { type Charset, requireCharset, resolveCharsetLabel } from './names.js'
import type { DecodeTextOptions } from './options.js'
import { readScalarValue } from './utf-32.js'

/**
 * Decodes the next chunk of one input. The text never ends inside a surrogate pair, and an error's
 * offset counts from the start of the input. The caller may reuse `bytes` afterwards.
 */
export type DecodeChunk = (bytes: Uint8Array, isLast: boolean) => string

export interface Reading {
  readonly fatal?: boolean | undefined
  /** Keep the encoding's own byte order mark in the text. */
  readonly ignoreBOM?: boolean | undefined
  /** How many bytes of ASCII came before the first chunk. */
  readonly offset?: number | undefined
}

/** Decodes in `encoding`, a charset's `decodesAs`, whatever the data starts with. */
export function openDecoder(encoding: string, { fatal, ignoreBOM, offset }: Reading): DecodeChunk {
  const decoding = createDecoding(globalObject, encoding, !!fatal, !!ignoreBOM)
  decoding.decoder = decoderOf(encoding)
  decoding.received = offset ?? 0
  return (bytes, isLast) => decodeChunk(decoding, bytes, !isLast)
}

/** The other byte order of UTF-32, if the first character can only be in that. */
function likelyUtf32(start: Uint8Array, usual: string): string {
  if (start.length < 4) return usual
  const fitsLittle = readScalarValue(start, 0, false) >= 0
  const fitsBig = readScalarValue(start, 0, true) >= 0
  return fitsLittle === fitsBig ? usual : fitsBig ? 'utf-32be' : 'utf-32le'
}

/** Decodes in `charset`, unless a byte order mark says otherwise. */
function openToldDecoder({ decodesAs, mayBeEitherOrder }: Charset, fatal: boolean): DecodeChunk {
  // Bytes that are not text have no byte order mark.
  if (decodesAs === 'binary') return openDecoder(decodesAs, { fatal })
  const backlog = createBacklog()
  let decode: DecodeChunk | undefined
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast)
    const bytes = backlog.takeWith(chunk)
    if (!isLast && (mayBeEitherOrder ? bytes.length < LONGEST_BOM : isUnfinishedBOM(bytes))) {
      backlog.add(bytes)
      return ''
    }
    const unmarked = mayBeEitherOrder ? likelyUtf32(bytes, decodesAs) : decodesAs
    decode = openDecoder(sniffBOM(bytes) ?? unmarked, { fatal })
    return decode(bytes, isLast)
  }
}

const notTextError = (offset: number): TypeError =>
  Object.assign(
    new TypeError(
      `The data is not text from byte ${offset} on: give a charset to decode it anyway`,
    ),
    { code: 'ERR_ENCODING_INVALID_ENCODED_DATA', offset },
  )

/** Passes leading ASCII on, and holds the rest back until the encoding is known. */
function openDetectingDecoder(hints: Hints, fatal: boolean): DecodeChunk {
  const detector = createDetector(hints, resolveCharsetLabel)
  const decodeAscii = openDecoder('utf-8', {})
  const backlog = createBacklog()
  let passed = 0
  let decode: DecodeChunk | undefined

  function choose(): DecodeChunk {
    const { encoding } = detector.result()
    if (!encoding && fatal) throw notTextError(detector.asciiLength())
    return openDecoder(encoding ?? hints.among?.[0] ?? 'utf-8', { fatal, offset: passed })
  }

  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast)
    detector.push(chunk)
    if (isLast || detector.isSettled()) {
      decode = choose()
      return decode(backlog.takeWith(chunk), isLast)
    }
    const asciiCount = detector.asciiLength() - passed
    if (asciiCount <= 0) {
      backlog.add(chunk)
      return ''
    }
    const bytes = backlog.takeWith(chunk)
    backlog.add(rangeOf(bytes, asciiCount, bytes.length))
    passed += asciiCount
    return decodeAscii(rangeOf(bytes, 0, asciiCount), true)
  }
}

/** `ownType` is the type that the data came with, which the options may override. */
export function createCharsetDecoder(
  options?: DecodeTextOptions | null,
  ownType?: MimeType,
): DecodeChunk {
  const dictionary = toDictionary(globalObject, options)
  const { type = ownType, among } = toHints(dictionary, resolveCharsetLabel)
  const { charset, fatal } = dictionary ?? {}
  return charset === undefined || charset === null
    ? openDetectingDecoder({ type, among }, !!fatal)
    : openToldDecoder(requireCharset(charset), !!fatal)
}
