import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'

export { createDecodeStream, createEncodeStream } from '../charsets/node-streams.js'
export type { DecodeTextOptions, EncodeTextOptions } from '../charsets/options.js'

register(multiByteCodecs)
