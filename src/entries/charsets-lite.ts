import { knowUnloadedFamilies } from '../charsets/names.js'
import { familyOfName } from '../detect/family-names.js'

export { encodeText } from '../charsets/adapters/text.js'
export { CharsetEncoderStream } from '../charsets/adapters/web-streams.js'
export type { CharsetDecoder } from '../charsets/decode/decoder.js'
export type { CharsetDetection } from '../charsets/decode/input-decoder.js'
export { type CharsetEncoder, createCharsetEncoder } from '../charsets/encode/encoder.js'
export { type CharsetInfo, findCharset, listCharsets } from '../charsets/listing.js'
export type {
  BadSequence,
  CharsetName,
  EncodeTextOptions,
  InvalidDataError,
  NamedDecodeOptions,
  UnknownCharsetError,
  UnmappableError,
} from '../charsets/options.js'
export {
  CharsetDecoderStream,
  createCharsetDecoder,
  decodeText,
  readText,
} from '../charsets/without-detection.js'

knowUnloadedFamilies(familyOfName)
