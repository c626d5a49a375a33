import { big5 } from '../../encodings/big5.js'
import { register } from '../../encodings/driver/registry.js'

register([big5])
