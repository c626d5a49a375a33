// Whole texts, in one call.
import type { BufferSource } from '../api/decoder-common.js'
import { argumentTypeError, toBufferSource } from '../api/web-idl/conversions.js'
import { extractMimeType } from '../detect/mime-type.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { createCharsetDecoder } from './decoder.js'
import { createCharsetEncoder } from './encoder.js'
import type { DecodeTextOptions, EncodeTextOptions } from './options.js'

/**
 * Decodes `input`. A byte order mark wins and is dropped; then `charset` counts; without one, the
 * charset is detected.
 *
 * @example
 * decodeText(Uint8Array.of(0x5a, 0x6f, 0xeb)) // => 'Zoë'
 * decodeText(Uint8Array.of(0x93, 0x8c, 0x8b, 0x9e), { charset: 'cp932' }) // => '東京'
 */
export const decodeText = (input: BufferSource, options?: DecodeTextOptions | null): string =>
  createCharsetDecoder(options)(toBufferSource(globalObject, input, 'input'), true)

/** What `readText` needs of a Response, a Request, a Blob or a File. */
export interface TextSource {
  arrayBuffer(): PromiseLike<BufferSource>
  readonly headers?: { get(name: string): string | null | undefined }
  readonly type?: string
}

/**
 * As `decodeText`, for a Response or a Blob, whose own type counts unless `contentType` is given.
 *
 * @example
 * const blob = new Blob([Uint8Array.of(0xc5, 0xec)], { type: 'text/plain; charset=euc-jp' })
 * await readText(blob) // => '東'
 */
export async function readText(
  source: TextSource,
  options?: DecodeTextOptions | null,
): Promise<string> {
  if (typeof source?.arrayBuffer !== 'function') {
    throw argumentTypeError(globalObject, 'The source must be a Response or a Blob')
  }
  // A Response has a `type` too, but that is not a MIME type.
  const type = source.headers ? source.headers.get('content-type') : source.type
  // The options are checked first, because a body can be read only once.
  const decode = createCharsetDecoder(options, extractMimeType(String(type ?? '')))
  return decode(toBufferSource(globalObject, await source.arrayBuffer(), 'body'), true)
}

export function toText(value: unknown, what: string): string {
  if (typeof value === 'string') return value
  throw argumentTypeError(globalObject, `The ${what} must be a string`)
}

/**
 * Encodes `text` in `charset`.
 *
 * @example
 * encodeText('é€', 858) // => Uint8Array.of(0x82, 0xd5)
 * encodeText('“é”', 'ascii', { unmappable: 'closest' }) // => Uint8Array.of(0x22, 0x65, 0x22)
 */
export const encodeText = (
  text: string,
  charset: string | number,
  options?: EncodeTextOptions | null,
): Bytes => createCharsetEncoder(charset, options)(toText(text, 'text'), true)
