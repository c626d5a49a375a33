// Whole texts, in one call.
import type { BufferSource } from '../../api/decoder-common.js'
import { argumentTypeError, toBufferSource } from '../../api/web-idl/conversions.js'
import type { Bytes } from '../../support/bytes.js'
import { globalObject } from '../../support/global-object.js'
import { type DecodePlan, decodeWhole, planDecoding } from '../decode/decoder.js'
import type { PrepareDetecting } from '../decode/input-decoder.js'
import { encodeWhole, toText } from '../encode/encoder.js'
import { toEncodeSettings } from '../encode/settings.js'
import type { CharsetName, EncodeTextOptions } from '../options.js'

export const decodeInput = (plan: DecodePlan, input: BufferSource, what = 'input'): string =>
  decodeWhole(plan, toBufferSource(globalObject, input, what))

/** What `readText` needs of a Response, a Request, a Blob or a File. */
export interface TextSource {
  arrayBuffer(): PromiseLike<BufferSource>
  readonly headers?: { get(name: string): string | null | undefined }
  readonly type?: string
}

export function readSource(
  source: TextSource,
  options: unknown,
  prepareDetecting?: PrepareDetecting,
): Promise<string> {
  // An async function would bring Babel's helpers into a React Native app.
  return new Promise((resolve) => {
    if (typeof source?.arrayBuffer !== 'function') {
      throw argumentTypeError(globalObject, 'The source must be a Response or a Blob')
    }
    // A Response has a `type` too, but that is not a MIME type.
    const type = source.headers ? source.headers.get('content-type') : source.type
    // The options are checked first, because a body can be read only once.
    const plan = planDecoding(options, prepareDetecting, String(type ?? ''))
    resolve(Promise.resolve(source.arrayBuffer()).then((body) => decodeInput(plan, body, 'body')))
  })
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
  charset: CharsetName | number,
  options?: EncodeTextOptions | null,
): Bytes => encodeWhole(toEncodeSettings(charset, options), toText(text, 'text'))
