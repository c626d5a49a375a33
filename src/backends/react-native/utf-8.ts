import { attempt } from '../../support/attempt.js'
import { fromCharCodes, isAsciiText } from '../../support/char-codes.js'
import { once } from '../../support/once.js'
import { builtInEncoder, encodeIntoByBuiltIn } from '../built-ins/text-encoder.js'
import { wholeUtf8End } from '../built-ins/unicode.js'
import type { FastDecode, FastEncode, FastEncodeInto } from '../contract.js'
import { FEWEST_BYTES_FOR_URI_DECODER, FEWEST_UNITS_FOR_ENCODER } from './tuning.js'

declare function escape(text: string): string

/** Escaping needs some ten bytes of memory for each byte, so it is done a block at a time. */
const URI_BLOCK_BYTES = 8192

/** Three passes in the engine's C++ beat one in interpreted JavaScript. Bad data gives undefined. */
const fromByteString = (bytes: string): string | undefined =>
  attempt(() => decodeURIComponent(escape(bytes)))

/** Sequences that are overlong, a surrogate, too high and cut short. */
const BAD_SEQUENCES = ['\xc0\x80', '\xed\xa0\x80', '\xf4\x90\x80\x80', '\xe2\x82']

/** We rely on the engine to keep a BOM, and to refuse every bad sequence. */
const isUriDecoderRight = /* @__PURE__ */ once(
  () => fromByteString('\xef\xbb\xbf') === '\ufeff' && !BAD_SEQUENCES.some(fromByteString),
)

export const fastDecodeUtf8: FastDecode = (bytes, end, reading) => {
  const { read } = reading
  if (end - read < FEWEST_BYTES_FOR_URI_DECODER) return undefined
  const stop = wholeUtf8End(bytes, end - read > URI_BLOCK_BYTES ? read + URI_BLOCK_BYTES : end)
  const block = fromCharCodes(bytes, read, stop)
  const text = isAsciiText(block) ? block : isUriDecoderRight() && fromByteString(block)
  if (text) reading.read = stop
  return text || ''
}

export const fastEncodeUtf8: FastEncode = (text) =>
  text.length >= FEWEST_UNITS_FOR_ENCODER ? builtInEncoder()?.encode(text) : undefined

export const fastEncodeUtf8Into: FastEncodeInto = (text, count, destination) =>
  count >= FEWEST_UNITS_FOR_ENCODER ? encodeIntoByBuiltIn(text, count, destination) : undefined
