import { eucKr } from '../../encodings/euc-kr.js'
import { register } from '../../encodings/driver/registry.js'

register([eucKr])
