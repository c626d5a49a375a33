import { multiByteCodecs } from '../api/multi-byte.js'
import { register } from '../encodings/driver/registry.js'
import { installGlobalClasses } from '../install/global-classes.js'
import '../install/text-globals.js'

register(multiByteCodecs)
installGlobalClasses()
