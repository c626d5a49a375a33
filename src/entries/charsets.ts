import { loadEveryCharset } from '../charsets/families/all.js'

export { encodeText } from '../charsets/adapters/text.js'
export { CharsetEncoderStream } from '../charsets/adapters/web-streams.js'
export type { CharsetDecoder } from '../charsets/decode/decoder.js'
export type { CharsetDetection } from '../charsets/decode/input-decoder.js'
export { type CharsetEncoder, createCharsetEncoder } from '../charsets/encode/encoder.js'
export { type CharsetInfo, findCharset, listCharsets } from '../charsets/listing.js'
export type {
  BadSequence,
  CharsetName,
  DecodeTextOptions,
  EncodeTextOptions,
  InvalidDataError,
  UnknownCharsetError,
  UnmappableError,
} from '../charsets/options.js'
export { repairText, type RepairTextOptions } from '../charsets/repair/repair-text.js'
export {
  CharsetDecoderStream,
  createCharsetDecoder,
  decodeText,
  detectCharset,
  readText,
} from '../charsets/with-detection.js'

loadEveryCharset()
