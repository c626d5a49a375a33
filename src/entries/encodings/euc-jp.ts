import { eucJp } from '../../encodings/euc-jp.js'
import { register } from '../../encodings/registry.js'

register(eucJp)
