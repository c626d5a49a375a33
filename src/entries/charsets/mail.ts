import { addFamily } from '../../charsets/catalogue.js'
import { mailCharsets } from '../../charsets/families/mail.js'
import { big5 } from '../../encodings/big5.js'
import { eucJp } from '../../encodings/euc-jp.js'
import { eucKr } from '../../encodings/euc-kr.js'
import { iso2022Jp } from '../../encodings/iso-2022-jp.js'

addFamily('mail', () => mailCharsets([big5, eucJp, eucKr, iso2022Jp]))
