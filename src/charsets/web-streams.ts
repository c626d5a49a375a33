import type { BufferSource } from '../api/decoder-common.js'
import { createTransform, type Transform } from '../api/transform.js'
import { toBufferSource } from '../api/web-idl/conversions.js'
import { defineInterface } from '../api/web-idl/interface.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { createCharsetDecoder } from './decoder.js'
import { createCharsetEncoder } from './encoder.js'
import type { DecodeTextOptions, EncodeTextOptions } from './options.js'
import { toText } from './text.js'

export interface CharsetDecoderStream extends Transform<BufferSource, string> {}

/**
 * `decodeText` as a web stream.
 *
 * @example
 * const bytes = new Blob([Uint8Array.of(0x81)]).stream()
 * const text = bytes.pipeThrough(new CharsetDecoderStream({ charset: 437 }))
 * const { value } = await text.getReader().read()
 * value // => 'ü'
 */
export const CharsetDecoderStream: new (
  options?: DecodeTextOptions | null,
) => CharsetDecoderStream = /* @__PURE__ */ defineInterface(globalObject, 'CharsetDecoderStream', {
  construct(options) {
    const decode = createCharsetDecoder(options as DecodeTextOptions)
    return createTransform(
      globalObject,
      (chunk) => decode(toBufferSource(globalObject, chunk, 'chunk'), false),
      () => decode(new Uint8Array(), true),
    )
  },
  attributes: ['readable', 'writable'],
})

export interface CharsetEncoderStream extends Transform<string, Bytes> {}

/**
 * `encodeText` as a web stream.
 *
 * @example
 * const { readable, writable } = new CharsetEncoderStream('cp437')
 * writable.getWriter().write('ü')
 * const { value } = await readable.getReader().read()
 * value // => Uint8Array.of(0x81)
 */
export const CharsetEncoderStream: new (
  charset: string | number,
  options?: EncodeTextOptions | null,
) => CharsetEncoderStream = /* @__PURE__ */ defineInterface(globalObject, 'CharsetEncoderStream', {
  construct(charset, options) {
    const encode = createCharsetEncoder(charset as string, options as EncodeTextOptions)
    return createTransform(
      globalObject,
      (chunk) => encode(toText(chunk, 'chunk'), false),
      () => encode('', true),
    )
  },
  attributes: ['readable', 'writable'],
})
