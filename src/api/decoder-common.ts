// What TextDecoder and TextDecoderStream share.
import { decodeChunk } from '../encodings/driver/decode.js'
import { createDecoding, type Decoding } from '../encodings/driver/decoding.js'
import { notLoadedError, unsupportedLabelError } from '../encodings/driver/errors.js'
import { findDecoder } from './find-decoder.js'
import { getEncoding } from '../encodings/indexes/labels.js'
import type { Realm } from '../support/realm.js'
import { toDictionary, toDOMString } from './web-idl/conversions.js'

/** Any buffer or view of one, from any realm. */
export type BufferSource = ArrayBufferLike | ArrayBufferView

export interface TextDecoderOptions {
  /** Throw a TypeError for a bad sequence, instead of writing U+FFFD. */
  fatal?: boolean | undefined
  /** Keep a leading byte order mark in the text, instead of dropping it. */
  ignoreBOM?: boolean | undefined
}

export interface TextDecoderCommon {
  /** The encoding's name, in lower case. */
  readonly encoding: string
  readonly fatal: boolean
  readonly ignoreBOM: boolean
}

export const DECODER_ATTRIBUTES = ['encoding', 'fatal', 'ignoreBOM'] as const

// https://encoding.spec.whatwg.org/#dom-textdecoder
export function startDecoding(realm: Realm, label: unknown, options: unknown): Decoding {
  const text = label === undefined ? 'utf-8' : toDOMString(realm, label, 'label')
  const dictionary = toDictionary(realm, options)
  const fatal = !!dictionary?.fatal
  const ignoreBOM = !!dictionary?.ignoreBOM
  // The commonest label needs no table of labels.
  const id = text === 'utf-8' ? text : getEncoding(text)?.id
  if (!id || id === 'replacement') throw unsupportedLabelError(realm, text)
  return createDecoding(realm, id, fatal, ignoreBOM)
}

export type Decode = (decoding: Decoding, bytes: Uint8Array, stream: boolean) => string

export const decodeIfLoaded: Decode = (decoding, bytes, stream) => {
  decoding.decoder ??= findDecoder(decoding.encoding)
  if (!decoding.decoder) throw notLoadedError(decoding.realm, decoding.encoding)
  return decodeChunk(decoding, bytes, stream)
}
