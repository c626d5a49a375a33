import { big5 } from './big5.js'
import type { Codec } from './contract.js'
import { eucJp } from './euc-jp.js'
import { eucKr } from './euc-kr.js'
import { gb18030, gbk } from './gb18030.js'
import { iso2022Jp } from './iso-2022-jp.js'
import { shiftJis } from './shift-jis.js'

export const multiByteCodecs: Codec[] = [big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis]
