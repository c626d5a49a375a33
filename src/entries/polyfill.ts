import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'
import { installTextClasses } from '../install/text-classes.js'
import '../install/text-globals.js'

register(multiByteCodecs)
installTextClasses()
