import { eucKr } from '../../encodings/euc-kr.js'
import { register } from '../../encodings/registry.js'

register(eucKr)
