import { attempt } from '../../support/attempt.js'
import { once } from '../../support/once.js'
import { newView } from '../../support/views.js'
import { captureClass } from '../built-ins/capture.js'
import type { BuiltInDecoder, FastDecode } from '../contract.js'
import { FEWEST_BYTES_FOR_ASCII_DECODER } from './tuning.js'

const Decoder = /* @__PURE__ */ captureClass<new () => BuiltInDecoder>('TextDecoder', 'decode')

/** We rely on it to copy ASCII, and to make of other bytes either U+FFFD or fewer code units. */
const utf8Decoder = /* @__PURE__ */ once(() =>
  attempt(() => {
    const decoder = new Decoder!()
    const text = decoder.decode(Uint8Array.of(0, 0x7f, 0x80, 0xc3, 0xa9, 0xe9))
    return text === '\0\x7f\ufffd\xe9\ufffd' ? decoder : undefined
  }),
)

/**
 * For an encoding that the engine's decoder lacks, it still takes input that is all ASCII. It is so
 * much faster than our loops that trying other input costs little.
 */
export const decodeIfAscii: FastDecode = (bytes, end, reading) => {
  if (reading.read > 0 || end < FEWEST_BYTES_FOR_ASCII_DECODER || bytes[0] >= 0x80) return undefined
  // A new view, because Hermes reads a view's place from properties that a caller can override.
  const text = attempt(() => utf8Decoder()?.decode(newView(bytes, 0, end)))
  if (text?.length !== end || text.includes('\ufffd')) return undefined
  reading.read = end
  return text
}
