import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'

export { createMultibyteDecoder, createMultibyteEncoder } from '../api/strict-multi-byte.js'

register(multiByteCodecs)
