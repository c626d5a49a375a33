import type { BufferSource } from '../../api/decoder-common.js'
import { createTransform, type Transform } from '../../api/transform.js'
import { toBufferSource } from '../../api/web-idl/conversions.js'
import { defineInterface } from '../../api/web-idl/interface.js'
import type { Bytes } from '../../support/bytes.js'
import { globalObject } from '../../support/global-object.js'
import { createDecoder, planDecoding } from '../decode/decoder.js'
import type { PrepareDetecting } from '../decode/input-decoder.js'
import { createCharsetEncoder, toText } from '../encode/encoder.js'
import type { CharsetName, EncodeTextOptions } from '../options.js'

const STREAM = { stream: true }

export type DecoderStream = Transform<BufferSource, string>

export const defineDecoderStream = <Class>(prepareDetecting?: PrepareDetecting): Class =>
  defineInterface(globalObject, 'CharsetDecoderStream', {
    construct(options) {
      const decoder = createDecoder(planDecoding(options, prepareDetecting))
      return createTransform(
        globalObject,
        (chunk) => decoder.decode(toBufferSource(globalObject, chunk, 'chunk'), STREAM),
        () => decoder.decode(),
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
  charset: CharsetName | number,
  options?: EncodeTextOptions | null,
) => CharsetEncoderStream = /* @__PURE__ */ defineInterface(globalObject, 'CharsetEncoderStream', {
  construct(charset, options) {
    const encoder = createCharsetEncoder(charset as string, options as EncodeTextOptions)
    return createTransform(
      globalObject,
      (chunk) => encoder.encode(toText(chunk, 'chunk'), STREAM),
      () => encoder.encode(),
    )
  },
  attributes: ['readable', 'writable'],
})
