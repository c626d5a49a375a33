// The functions of iconv-lite, and the object that holds them.
import { findNodeStreams } from '#backend/node-streams'
import { readGlobal } from '../support/global-object.js'
import { toBytes, toResult } from './buffers.js'
import { createCodec, createDecoder, createEncoder, dropBOM, writesBOM } from './codec.js'
import type { Conversion } from './conversions/conversion.js'
import { defaults } from './defaults.js'
import { conversionOf, findEncoding, listEncodings, requireEncoding, toKey } from './names.js'
import { createDecodeStream, createEncodeStream } from './streams.js'
import type * as types from './types.js'

/**
 * The encoding that each name stands for. It is null until a name has been looked up.
 *
 * @example
 * getCodec('utf8')
 * encodings.sjis // => 'shift_jis'
 */
export let encodings: Record<string, string> | null = null

function listEncodingsOnce(): void {
  if (!encodings) iconv.encodings = encodings = listEncodings()
}

const MOST_REMEMBERED = 256
const LONGEST_REMEMBERED = 64

/** Working out a name takes longer than converting a short text. */
const recent = /* @__PURE__ */ new Map<unknown, Conversion>()

function lookUp(name: unknown): Conversion {
  const known = recent.get(name)
  if (known) return known
  listEncodingsOnce()
  const conversion = conversionOf(requireEncoding(name))
  if (recent.size === MOST_REMEMBERED) recent.clear()
  if (typeof name !== 'object' && String(name).length <= LONGEST_REMEMBERED) {
    recent.set(name, conversion)
  }
  return conversion
}

/**
 * Encodes `content`, with `defaultCharSingleByte` for what the encoding lacks.
 *
 * @example
 * Array.from(encode('да', 'win1251')) // => [0xe4, 0xe0]
 */
export function encode(
  content: string,
  encoding: types.Encoding | number,
  options?: types.EncodeOptions,
): types.Bytes {
  const conversion = lookUp(encoding)
  const text = typeof content === 'string' ? content : `${content || ''}`
  return toResult(
    conversion.encode(writesBOM(conversion, options) ? `\ufeff${text}` : text, options),
  )
}

function warnOfString(): void {
  if (defaults.skipDecodeWarning) return
  defaults.skipDecodeWarning = true
  readGlobal<{ error?(message: string): void }>('console')?.error?.(
    'iconv.decode() was given a string, which has been decoded already. Give it the bytes.',
  )
}

/**
 * Decodes `buffer`. A byte order mark is dropped, but never changes the encoding.
 *
 * @example
 * decode(Uint8Array.of(0xe4, 0xe0), 'win1251') // => 'да'
 */
export function decode(
  buffer: Uint8Array,
  encoding: types.Encoding | number,
  options?: types.DecodeOptions,
): string {
  if (typeof buffer === 'string') warnOfString()
  const conversion = lookUp(encoding)
  return dropBOM(conversion.decode(toBytes(buffer), options), conversion, options)
}

/**
 * Whether `encoding` is a name that the other functions take.
 *
 * @example
 * encodingExists('ISO_8859-5:1988') // => true
 */
export function encodingExists(encoding: types.Encoding | number): boolean {
  listEncodingsOnce()
  return findEncoding(encoding) !== null
}

/**
 * An encoder for text that comes in chunks.
 *
 * @example
 * Array.from(getEncoder('utf-16').write('a')) // => [0xff, 0xfe, 0x61, 0]
 */
export const getEncoder = (
  encoding: types.Encoding | number,
  options?: types.EncodeOptions,
): types.EncoderStream => createEncoder(lookUp(encoding), options)

/**
 * A decoder for bytes that come in chunks.
 *
 * @example
 * const decoder = getDecoder('shift_jis')
 * decoder.write(Uint8Array.of(0x93)) + decoder.write(Uint8Array.of(0x8c)) // => '東'
 */
export const getDecoder = (
  encoding: types.Encoding | number,
  options?: types.DecodeOptions,
): types.DecoderStream => createDecoder(lookUp(encoding), options)

/**
 * The object that all the names of an encoding share.
 *
 * @example
 * getCodec('cp932') === getCodec('Shift_JIS') // => true
 */
export function getCodec(encoding: types.Encoding | number): types.Codec {
  const conversion = lookUp(encoding)
  const name = requireEncoding(encoding)
  return (iconv._codecDataCache[name] ??= createCodec(name, conversion))
}

let streams: types.StreamModule | undefined = /* @__PURE__ */ findNodeStreams()

/**
 * Whether `decodeStream` and `encodeStream` work.
 *
 * @example
 * supportsStreams // => true
 */
export let supportsStreams: boolean = /* @__PURE__ */ Boolean(streams)

/**
 * Supplies Node's `stream` module, or a port of it, on a host that has none.
 *
 * @example
 * enableStreamingAPI(await import('node:stream'))
 * supportsStreams // => true
 */
export function enableStreamingAPI(streamModule: types.StreamModule): void {
  if (streams) return
  if (typeof streamModule?.Transform !== 'function') {
    throw new TypeError('The stream module must have a Transform class')
  }
  streams = streamModule
  iconv.supportsStreams = supportsStreams = true
}

function requireStreams(): types.StreamModule {
  if (streams) return streams
  throw new Error(
    'iconv-lite Streaming API is not enabled: give a stream module to enableStreamingAPI()',
  )
}

/**
 * A Node stream from bytes to strings. The options also go to its Transform.
 *
 * @example
 * decodeStream('cp437').end(Uint8Array.of(0x82)).read() // => 'é'
 */
export const decodeStream = (
  encoding: types.Encoding | number,
  options?: types.DecodeOptions,
): types.ConvertingStream<string> =>
  createDecodeStream(requireStreams(), getDecoder(encoding, options), options)

/**
 * A Node stream from strings to bytes. The options also go to its Transform.
 *
 * @example
 * Array.from(encodeStream('cp437').end('é').read()) // => [0x82]
 */
export const encodeStream = (
  encoding: types.Encoding | number,
  options?: types.EncodeOptions,
): types.ConvertingStream<types.Bytes> =>
  createEncodeStream(requireStreams(), getEncoder(encoding, options), options)

/**
 * The form in which names are compared.
 *
 * @example
 * _canonicalizeEncoding('ISO_8859-5:1988') // => 'iso88595'
 */
export const _canonicalizeEncoding = (encoding: types.Encoding | number): string => toKey(encoding)

export interface Iconv {
  encode: typeof encode
  decode: typeof decode
  toEncoding: typeof encode
  fromEncoding: typeof decode
  encodingExists: typeof encodingExists
  getEncoder: typeof getEncoder
  getDecoder: typeof getDecoder
  getCodec: typeof getCodec
  encodeStream: typeof encodeStream
  decodeStream: typeof decodeStream
  enableStreamingAPI: typeof enableStreamingAPI
  supportsStreams: boolean
  /** What a multi-byte encoding reads a bad sequence as. */
  defaultCharUnicode: string
  /** What is written for a character that the encoding lacks. */
  defaultCharSingleByte: string
  /** Whether `decode` takes a string without a warning. */
  skipDecodeWarning: boolean
  encodings: Record<string, string> | null
  _canonicalizeEncoding: typeof _canonicalizeEncoding
  _codecDataCache: Record<string, types.Codec>
}

/**
 * The module as one object, which is also what `require` gives.
 *
 * @example
 * iconv.decode(iconv.encode('é東', 'latin1'), 'latin1') // => 'é?'
 */
export const iconv: Iconv = /* @__PURE__ */ Object.assign(defaults, {
  encode,
  decode,
  toEncoding: encode,
  fromEncoding: decode,
  encodingExists,
  getEncoder,
  getDecoder,
  getCodec,
  encodeStream,
  decodeStream,
  enableStreamingAPI,
  supportsStreams,
  encodings,
  _canonicalizeEncoding,
  _codecDataCache: /* @__PURE__ */ Object.create(null),
})

export declare namespace iconv {
  export type Codec = types.Codec
  export type DecodeOptions = types.DecodeOptions
  export type DecoderStream = types.DecoderStream
  export type EncodeOptions = types.EncodeOptions
  export type EncoderStream = types.EncoderStream
  export type Encoding = types.Encoding
  export type Iconv = typeof iconv
}

export default iconv

/**
 * The first value. To change it, assign to the default export's property.
 *
 * @example
 * defaultCharUnicode // => '\ufffd'
 */
export const defaultCharUnicode: string = '\ufffd'

/**
 * The first value. To change it, assign to the default export's property.
 *
 * @example
 * defaultCharSingleByte // => '?'
 */
export const defaultCharSingleByte: string = '?'

/**
 * An older name for `encode`.
 *
 * @example
 * Array.from(toEncoding('д', 1251)) // => [0xe4]
 */
export const toEncoding: typeof encode = encode

/**
 * An older name for `decode`.
 *
 * @example
 * fromEncoding(Uint8Array.of(0xe4), 1251) // => 'д'
 */
export const fromEncoding: typeof decode = decode
