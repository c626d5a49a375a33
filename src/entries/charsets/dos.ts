import { addFamily } from '../../charsets/catalogue.js'
import { dosCharsets } from '../../charsets/families/dos.js'

addFamily('dos', dosCharsets)
