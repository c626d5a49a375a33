import { addFamily } from '../../charsets/catalogue.js'
import { regionalCharsets } from '../../charsets/families/regional.js'

addFamily('regional', regionalCharsets)
