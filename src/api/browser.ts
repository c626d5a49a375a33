// The classes and hooks, built on the browser's own TextDecoder so that the bundle needs no tables.
import { globalObject } from '../support/global-object.js'
import { viewBytes } from '../support/views.js'
import { getBOMEncoding } from './bom.js'
import type {
  getOutputEncoding as ourGetOutputEncoding,
  labelToName as ourLabelToName,
  normalizeEncoding as ourNormalizeEncoding,
} from './labels.js'
import type { legacyHookDecode as ourLegacyHookDecode } from './legacy-decode.js'
import type {
  TextDecoderStream as OurTextDecoderStream,
  TextDecoderStreamConstructor,
} from './text-decoder-stream.js'
import type { TextDecoder as OurTextDecoder, TextDecoderConstructor } from './text-decoder.js'
import type {
  TextEncoderStream as OurTextEncoderStream,
  TextEncoderStreamConstructor,
} from './text-encoder-stream.js'
import type { TextEncoder as OurTextEncoder, TextEncoderConstructor } from './text-encoder.js'

const browser = globalObject as unknown as {
  TextDecoder: TextDecoderConstructor
  TextEncoder: TextEncoderConstructor
  TextDecoderStream: TextDecoderStreamConstructor
  TextEncoderStream: TextEncoderStreamConstructor
}

export const TextDecoder: TextDecoderConstructor = browser.TextDecoder
export const TextEncoder: TextEncoderConstructor = browser.TextEncoder
export const TextDecoderStream: TextDecoderStreamConstructor = browser.TextDecoderStream
export const TextEncoderStream: TextEncoderStreamConstructor = browser.TextEncoderStream

export type TextDecoder = OurTextDecoder
export type TextEncoder = OurTextEncoder
export type TextDecoderStream = OurTextDecoderStream
export type TextEncoderStream = OurTextEncoderStream

// TextDecoder throws for the labels of `replacement` just as it does for unknown labels, so they
// must be recognised here.
const REPLACEMENT_LABEL = /^(csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr)|replacement)$/i

export const normalizeEncoding: typeof ourNormalizeEncoding = (label) => {
  // The label is trimmed here, because browsers accept more kinds of whitespace than the Standard
  // does.
  const trimmed = /^[\t\n\f\r ]*([!-~]+)[\t\n\f\r ]*$/.exec(label)?.[1] ?? ''
  try {
    return REPLACEMENT_LABEL.test(trimmed) ? 'replacement' : new TextDecoder(trimmed).encoding
  } catch {
    return null
  }
}

export const labelToName: typeof ourLabelToName = (label) => {
  const id = normalizeEncoding(label)
  if (id === 'big5') return 'Big5'
  if (id === 'shift_jis') return 'Shift_JIS'
  return id && /^(euc|gbk|ibm|iso|koi|utf)/.test(id) ? id.toUpperCase() : id
}

export const getOutputEncoding: typeof ourGetOutputEncoding = (label) =>
  labelToName(label)?.replace(/^(replacement|UTF-16..)$/, 'UTF-8') ?? null

export const legacyHookDecode: typeof ourLegacyHookDecode = (input, fallback = 'utf-8') => {
  const id = getBOMEncoding(input) ?? normalizeEncoding(fallback)
  if (id === 'replacement') return viewBytes(input)!.length > 0 ? '\ufffd' : ''
  return new TextDecoder(id ?? fallback).decode(input)
}
