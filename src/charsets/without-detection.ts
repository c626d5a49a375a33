// The decoding functions of `charsets-lite`, which must be told the charset.
import type { BufferSource } from '../api/decoder-common.js'
import { decodeInput, readSource, type TextSource } from './adapters/text.js'
import { type DecoderStream, defineDecoderStream } from './adapters/web-streams.js'
import { type CharsetDecoder, createDecoder, planDecoding } from './decode/decoder.js'
import type { NamedDecodeOptions } from './options.js'

/**
 * Decodes `input` in `charset`, unless a byte order mark says otherwise.
 *
 * @example
 * decodeText(Uint8Array.of(0xe4, 0xe0), { charset: 1251 }) // => 'да'
 */
export const decodeText = (input: BufferSource, options: NamedDecodeOptions): string =>
  decodeInput(planDecoding(options), input)

/**
 * As `decodeText`, for a Response or a Blob.
 *
 * @example
 * await readText(new Blob([Uint8Array.of(0xe4, 0xe0)]), { charset: 1251 }) // => 'да'
 */
export const readText = (source: TextSource, options: NamedDecodeOptions): Promise<string> =>
  readSource(source, options)

/**
 * `decodeText` for input that comes in chunks, which may be cut anywhere.
 *
 * @example
 * const decoder = createCharsetDecoder({ charset: 'utf-16be' })
 * decoder.decode(Uint8Array.of(0), { stream: true }) // => ''
 * decoder.decode(Uint8Array.of(0xe9)) // => 'é'
 */
export const createCharsetDecoder = (options: NamedDecodeOptions): CharsetDecoder =>
  createDecoder(planDecoding(options))

export interface CharsetDecoderStream extends DecoderStream {}

/**
 * `decodeText` as a web stream.
 *
 * @example
 * const bytes = new Blob([Uint8Array.of(0xe4)]).stream()
 * const text = bytes.pipeThrough(new CharsetDecoderStream({ charset: 1251 }))
 * const { value } = await text.getReader().read()
 * value // => 'д'
 */
export const CharsetDecoderStream: new (options: NamedDecodeOptions) => CharsetDecoderStream =
  /* @__PURE__ */ defineDecoderStream()
