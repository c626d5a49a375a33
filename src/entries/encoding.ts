import { multiByteCodecs } from '../encodings/multi-byte.js'
import { register } from '../encodings/registry.js'

export * from './encoding-lite.js'

register(...multiByteCodecs)
