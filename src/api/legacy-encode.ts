import { chunkEncoder, type EncodeChunk } from '../encodings/driver/encode-chunks.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { type Encoding, outputEncoding } from '../encodings/indexes/labels.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm } from '../support/realm.js'
import { requireEncoder } from './find-encoder.js'
import { requireEncoding } from './labels.js'
import { toDictionary, toDOMString } from './web-idl/conversions.js'

type Replace = (codePoint: number) => string

export interface EncoderOptions {
  /**
   * What becomes of a character that the encoding lacks: a TypeError with `codePoint` and `index`
   * (the default), `&#N;`, or the text that a function returns.
   */
  unmappable?: 'throw' | 'html' | ((codePoint: number) => string) | undefined
}

export interface Encoder {
  /** The encoding's name, in lower case. */
  readonly encoding: string
  /** Encodes `text`. Without `stream`, it also ends the stream, and the encoder starts afresh. */
  encode(text?: string, options?: { stream?: boolean | undefined } | null): Bytes
}

const toCharacterReference: Replace = (codePoint) => `&#${codePoint};`

/** `choices` lists, for the error, the names that the caller accepts. */
export function toReplace(
  unmappable: unknown,
  choices: string = '"throw", "html"',
): Replace | undefined {
  if (unmappable === undefined || unmappable === 'throw') return undefined
  if (unmappable === 'html') return toCharacterReference
  if (typeof unmappable !== 'function') {
    throw new TypeError(`The unmappable option must be ${choices} or a function`)
  }
  return (codePoint) => {
    const replacement: unknown = unmappable(codePoint)
    if (typeof replacement === 'string') return replacement
    throw new TypeError('The unmappable function must return a string')
  }
}

function openEncoder({ id, name }: Encoding, replace: Replace | undefined): Encoder {
  // Looked up on first use, since its table may be imported after the encoder is made.
  let encodeChunk: EncodeChunk | undefined
  return {
    encoding: id,
    encode(input = '', options) {
      const text = toDOMString(globalObject, input, 'text')
      const isLast = !toDictionary(globalObject, options)?.stream
      encodeChunk ??= chunkEncoder(requireEncoder(id), name, replace)
      return bytesOfRealm(globalObject, encodeChunk(text, isLast))
    },
  }
}

/**
 * An encoder for any encoding but `replacement`, UTF-16 included. It writes no byte order mark.
 *
 * @example
 * createEncoder('shift_jis').encode('あ') // => Uint8Array.of(0x82, 0xa0)
 * createEncoder('latin1', { unmappable: () => '?' }).encode('あ') // => Uint8Array.of(0x3f)
 */
export function createEncoder(label: string, options?: EncoderOptions | null): Encoder {
  const encoding = requireEncoding(label)
  if (encoding.id === 'replacement') throw unsupportedLabelError(globalObject, String(label))
  return openEncoder(encoding, toReplace(toDictionary(globalObject, options)?.unmappable))
}

/**
 * The Standard's "encode", as a form does it: in the label's output encoding, with `&#N;` for
 * each character that it lacks.
 *
 * @example
 * isomorphicDecode(legacyHookEncode('éあ', 'latin1')) // => 'é&#12354;'
 */
export const legacyHookEncode = (text: string, label: string): Bytes =>
  openEncoder(outputEncoding(requireEncoding(label)), toCharacterReference).encode(text)
