import type { EncodeCall } from '../encodings/driver/contract.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { type Encoding, outputEncoding } from '../encodings/indexes/labels.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { bytesOfRealm } from '../support/realm.js'
import { wholeCharactersEnd } from '../support/surrogates.js'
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
  let encoder: ReturnType<typeof requireEncoder> | undefined
  // This state lasts from one chunk to the next: ISO-2022-JP's character set, the number of code
  // units encoded, and a lead surrogate whose trail may start the next chunk.
  let mode = 0
  let position = 0
  let leadSurrogate = ''

  function encodeChunk(input: unknown, options: unknown): Bytes {
    const text = leadSurrogate + toDOMString(globalObject, input, 'text')
    const isLast = !toDictionary(globalObject, options)?.stream
    const call: EncodeCall = { read: 0, written: 0, mode, isLast, name, position, replace }
    encoder ??= requireEncoder(id)
    if (isLast) {
      mode = position = 0
      leadSurrogate = ''
      return encoder(text, call)
    }

    // The state is updated only after the chunk has been encoded, so that a caller can correct a
    // chunk that throws and send it again.
    const end = wholeCharactersEnd(text)
    const bytes = encoder(text.slice(0, end), call)
    mode = call.mode
    position += end
    leadSurrogate = text.slice(end)
    return bytes
  }

  return {
    encoding: id,
    encode: (input = '', options) => bytesOfRealm(globalObject, encodeChunk(input, options)),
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
