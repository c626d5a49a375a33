import { addFamily } from '../../charsets/catalogue.js'
import { mailCharsets } from '../../charsets/families/mail.js'

addFamily('mail', mailCharsets)
