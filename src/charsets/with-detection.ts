// The decoding functions of `charsets`, which detect the charset unless they are told it.
import type { BufferSource } from '../api/decoder-common.js'
import { toBufferSource } from '../api/web-idl/conversions.js'
import { globalObject } from '../support/global-object.js'
import { decodeInput, readSource, type TextSource } from './adapters/text.js'
import { type DecoderStream, defineDecoderStream } from './adapters/web-streams.js'
import { createCharsetDetector } from './decode/charset-detector.js'
import { type CharsetDecoder, createDecoder, planDecoding } from './decode/decoder.js'
import { prepareDetecting } from './decode/detecting.js'
import { currentChoice, describeDetection } from './decode/detection.js'
import { toCharsetHints } from './decode/hints.js'
import type { CharsetDetection } from './decode/input-decoder.js'
import { reviseForFallback } from './decode/mixed-input.js'
import { describeChoice } from './decode/named.js'
import { toDecodeSettings } from './decode/settings.js'
import type { DecodeTextOptions } from './options.js'

/**
 * Decodes `input`. A byte order mark wins and is dropped; then `charset` counts; without one, the
 * charset is detected.
 *
 * @example
 * decodeText(Uint8Array.of(0x5a, 0x6f, 0xeb)) // => 'Zoë'
 * decodeText(Uint8Array.of(0x93, 0x8c, 0x8b, 0x9e), { charset: 'cp932' }) // => '東京'
 */
export const decodeText = (input: BufferSource, options?: DecodeTextOptions | null): string =>
  decodeInput(planDecoding(options, prepareDetecting), input)

/**
 * As `decodeText`, for a Response or a Blob, whose own type counts unless `contentType` is given.
 *
 * @example
 * const blob = new Blob([Uint8Array.of(0xc5, 0xec)], { type: 'text/plain; charset=euc-jp' })
 * await readText(blob) // => '東'
 */
export const readText = (source: TextSource, options?: DecodeTextOptions | null): Promise<string> =>
  readSource(source, options, prepareDetecting)

/**
 * `decodeText` for input that comes in chunks, which may be cut anywhere.
 *
 * @example
 * const decoder = createCharsetDecoder({ charset: 'cp932' })
 * decoder.decode(Uint8Array.of(0x93), { stream: true }) // => ''
 * decoder.decode(Uint8Array.of(0x8c)) // => '東'
 */
export const createCharsetDecoder = (options?: DecodeTextOptions | null): CharsetDecoder =>
  createDecoder(planDecoding(options, prepareDetecting))

export interface CharsetDecoderStream extends DecoderStream {}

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
) => CharsetDecoderStream = /* @__PURE__ */ defineDecoderStream(prepareDetecting)

/**
 * The charset in which `decodeText` reads `input`, given the same options.
 *
 * @example
 * detectCharset(Uint8Array.of(0x5a, 0x6f, 0xeb)).charset // => 'windows-1252'
 * detectCharset(Uint8Array.of(0x81), { contentType: 'text/csv; charset=cp850' }).charset // => 'ibm850'
 */
export function detectCharset(
  input: BufferSource,
  options?: DecodeTextOptions | null,
): CharsetDetection {
  const hints = toCharsetHints(options)
  const settings = toDecodeSettings(options)
  const bytes = toBufferSource(globalObject, input, 'input')
  if (settings.charset) return describeChoice(bytes, settings.charset, settings.bom)
  const detector = createCharsetDetector(hints)
  detector.push(bytes)
  const usual = currentChoice(detector, hints, bytes)
  const choice = reviseForFallback(usual, bytes, true, detector, hints, settings)
  return describeDetection(choice, detector, hints)
}
