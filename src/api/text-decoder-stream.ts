import { globalObject } from '../support/global-object.js'
import type { Realm } from '../support/realm.js'
import {
  type BufferSource,
  type Decode,
  decodeIfLoaded,
  DECODER_ATTRIBUTES,
  startDecoding,
  type TextDecoderCommon,
  type TextDecoderOptions,
} from './decoder-common.js'
import { createTransform, type Transform } from './transform.js'
import { toBufferSource } from './web-idl/conversions.js'
import { defineInterface } from './web-idl/interface.js'

export interface TextDecoderStream extends TextDecoderCommon, Transform<BufferSource, string> {}

export interface TextDecoderStreamConstructor {
  readonly prototype: TextDecoderStream
  new (label?: string, options?: TextDecoderOptions | null): TextDecoderStream
}

// https://encoding.spec.whatwg.org/#interface-textdecoderstream
export const defineTextDecoderStream = (
  realm: Realm,
  decode: Decode,
): TextDecoderStreamConstructor =>
  defineInterface(realm, 'TextDecoderStream', {
    construct(label, options) {
      const decoding = startDecoding(realm, label, options)
      const transform = createTransform(
        realm,
        (chunk) => decode(decoding, toBufferSource(realm, chunk, 'chunk'), true),
        () => decode(decoding, new Uint8Array(), false),
      )
      return Object.assign(transform, decoding)
    },
    attributes: [...DECODER_ATTRIBUTES, 'readable', 'writable'],
  })

/**
 * Turns a stream of bytes into a stream of text.
 *
 * @example
 * const text = new Blob([Uint8Array.of(0xe9)]).stream().pipeThrough(new TextDecoderStream('latin1'))
 * const { value } = await text.getReader().read()
 * value // => 'é'
 */
export const TextDecoderStream: TextDecoderStreamConstructor =
  /* @__PURE__ */ defineTextDecoderStream(globalObject, decodeIfLoaded)
