import { addFamily } from '../../charsets/catalogue.js'
import { ebcdicCharsets } from '../../charsets/families/ebcdic.js'

addFamily('ebcdic', ebcdicCharsets)
