import { big5 } from '../encodings/big5.js'
import type { Codec } from '../encodings/driver/contract.js'
import { eucJp } from '../encodings/euc-jp.js'
import { eucKr } from '../encodings/euc-kr.js'
import { gb18030, gbk } from '../encodings/gb18030.js'
import { iso2022Jp } from '../encodings/iso-2022-jp.js'
import { shiftJis } from '../encodings/shift-jis.js'

export const multiByteCodecs: Codec[] = [big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis]
