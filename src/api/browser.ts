// The classes and hooks on a browser's own implementation, with no table of ours.
import { getBOMEncoding } from './bom.js'
import type * as labels from './labels.js'
import type * as decode from './legacy-decode.js'
import type * as decoderStream from './text-decoder-stream.js'
import type * as decoder from './text-decoder.js'
import type * as encoderStream from './text-encoder-stream.js'
import type * as encoder from './text-encoder.js'

const browser = globalThis as unknown as typeof decoder &
  typeof encoder &
  typeof decoderStream &
  typeof encoderStream

export const TextDecoder: decoder.TextDecoderConstructor = browser.TextDecoder
export const TextEncoder: encoder.TextEncoderConstructor = browser.TextEncoder
export const TextDecoderStream: decoderStream.TextDecoderStreamConstructor =
  browser.TextDecoderStream
export const TextEncoderStream: encoderStream.TextEncoderStreamConstructor =
  browser.TextEncoderStream

export type TextDecoder = decoder.TextDecoder
export type TextEncoder = encoder.TextEncoder
export type TextDecoderStream = decoderStream.TextDecoderStream
export type TextEncoderStream = encoderStream.TextEncoderStream

// A TextDecoder refuses these as it does unknown labels.
const REPLACEMENT_LABEL = /^(csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr)|replacement)$/i

export const normalizeEncoding: typeof labels.normalizeEncoding = (label) => {
  // Browsers trim more than the Standard's whitespace.
  const trimmed = /^[\t\n\f\r ]*([!-~]+)[\t\n\f\r ]*$/.exec(label)?.[1] ?? ''
  try {
    return REPLACEMENT_LABEL.test(trimmed) ? 'replacement' : new TextDecoder(trimmed).encoding
  } catch {
    return null
  }
}

export const labelToName: typeof labels.labelToName = (label) => {
  const id = normalizeEncoding(label)
  if (id === 'big5') return 'Big5'
  if (id === 'shift_jis') return 'Shift_JIS'
  return id && /^(euc|gbk|ibm|iso|koi|utf)/.test(id) ? id.toUpperCase() : id
}

export const getOutputEncoding: typeof labels.getOutputEncoding = (label) =>
  labelToName(label)?.replace(/^(replacement|UTF-16..)$/, 'UTF-8') ?? null

export const legacyHookDecode: typeof decode.legacyHookDecode = (input, fallback = 'utf-8') => {
  const id = getBOMEncoding(input) ?? normalizeEncoding(fallback)
  if (id === 'replacement') return input.byteLength > 0 ? '\ufffd' : ''
  return new TextDecoder(id ?? fallback).decode(input)
}
