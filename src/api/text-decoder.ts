import type { Decoding } from '../encodings/driver/decoding.js'
import { globalObject } from '../support/global-object.js'
import type { Realm } from '../support/realm.js'
import { readSlot } from '#backend/slots'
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
export const defineTextDecoder = (realm: Realm, decode: Decode): TextDecoderConstructor =>
  defineInterface(realm, 'TextDecoder', {
    construct: (label, options) => startDecoding(realm, label, options),
    attributes: DECODER_ATTRIBUTES,
    operations: {
      decode(input: unknown = new Uint8Array(), options: unknown = undefined) {
        const decoding = readSlot<Decoding>(realm, this, 'TextDecoder')
        const bytes = toBufferSource(realm, input, 'input')
        if (options === undefined) return decode(decoding, bytes, false)
        const stream = !!toDictionary(realm, options)?.stream
        // A getter for `stream` may have resized or detached the buffer under our view of it.
        const current = bytes === input ? bytes : toBufferSource(realm, input, 'input')
        return decode(decoding, current, stream)
      },
    },
  })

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
