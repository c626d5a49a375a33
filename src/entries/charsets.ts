import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'

export { findCharset } from '../charsets/names.js'
export { decodeText, encodeText, readText } from '../charsets/text.js'
export type { DecodeTextOptions, EncodeTextOptions } from '../charsets/options.js'
export { CharsetDecoderStream, CharsetEncoderStream } from '../charsets/web-streams.js'

register(multiByteCodecs)
