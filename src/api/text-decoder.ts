import { decodeOurselves } from '../encodings/driver/decode.js'
import type { Decoding } from '../encodings/driver/decoding.js'
import { globalObject } from '../support/global-object.js'
import type { Realm } from '../support/realm.js'
import { readSlot } from '#backend/slots'
import { getName } from '../support/views.js'
import type {
  BufferSource,
  Decode,
  TextDecoderCommon,
  TextDecoderOptions,
} from './decoder-common.js'
import { decodeIfLoaded, DECODER_ATTRIBUTES, startDecoding } from './decoder-common.js'
import { defineInterface } from './web-idl/interface.js'
import { toBufferSource, toDictionary } from './web-idl/conversions.js'

export interface TextDecodeOptions {
  /** More input follows: hold an unfinished sequence back for the next call. */
  stream?: boolean | undefined
}

export interface TextDecoder extends TextDecoderCommon {
  /** Decodes `input`. Without `stream`, it also ends the stream, and the decoder starts afresh. */
  decode(input?: BufferSource, options?: TextDecodeOptions | null): string
}

export interface TextDecoderConstructor {
  readonly prototype: TextDecoder
  new (label?: string, options?: TextDecoderOptions | null): TextDecoder
}

// https://encoding.spec.whatwg.org/#interface-textdecoder
export function defineTextDecoder(realm: Realm, decode: Decode): TextDecoderConstructor {
  const operations = {
    decode(input: unknown, options: unknown): string {
      const decoding = readSlot<Decoding>(realm, this, 'TextDecoder')
      let stream = false
      if (options !== undefined) {
        // A wrong input is refused before the options are read. Its bytes are taken only after,
        // since a getter for `stream` may resize or detach the buffer.
        const isArray = getName.call(input) === 'Uint8Array'
        if (!isArray && input !== undefined) toBufferSource(realm, input, 'input')
        const dictionary = typeof options === 'object' ? options : toDictionary(realm, options)
        stream = !!(dictionary as TextDecodeOptions | null)?.stream
        // In the middle of a stream that the engine has, there is nothing to convert or to drop.
        if (stream && isArray && decoding.builtIn && !decoding.awaitsBOM) {
          const text = decoding.decoder!.forward!(
            decoding,
            input as Uint8Array,
            true,
            decodeOurselves,
          )
          if (text !== undefined) return text
        }
      }
      const bytes = input === undefined ? new Uint8Array() : toBufferSource(realm, input, 'input')
      return decode(decoding, bytes, stream)
    },
  }
  // Both arguments are optional. Default values would say so too, but slow each call on Hermes.
  Object.defineProperty(operations.decode, 'length', { value: 0 })
  return defineInterface(realm, 'TextDecoder', {
    construct: (label, options) => startDecoding(realm, label, options),
    attributes: DECODER_ATTRIBUTES,
    operations,
  })
}

/**
 * Decodes bytes in any of the Encoding Standard's encodings.
 *
 * @example
 * new TextDecoder('windows-1251').decode(Uint8Array.of(0xc4, 0xe0)) // => 'Да'
 */
export const TextDecoder: TextDecoderConstructor = /* @__PURE__ */ defineTextDecoder(
  globalObject,
  decodeIfLoaded,
)
