import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'

export * from './encoding-lite.js'

register(multiByteCodecs)
