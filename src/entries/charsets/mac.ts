import { addFamily } from '../../charsets/catalogue.js'
import { macCharsets } from '../../charsets/families/mac.js'

addFamily('mac', macCharsets)
