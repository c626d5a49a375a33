import { gb18030, gbk } from '../../encodings/gb18030.js'
import { register } from '../../encodings/driver/registry.js'

register([gb18030, gbk])
