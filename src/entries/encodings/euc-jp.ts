import { eucJp } from '../../encodings/euc-jp.js'
import { register } from '../../encodings/driver/registry.js'

register([eucJp])
