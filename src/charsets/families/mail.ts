// The charsets of mail and databases.
import type { Codec } from '../../encodings/driver/contract.js'
import type { Charset } from '../definition.js'
import { big5Hkscs } from './mail/big5-hkscs.js'
import { cesu8 } from './mail/cesu-8.js'
import { cp5022x } from './mail/cp5022x.js'
import { eucJpMs } from './mail/eucjp-ms.js'
import { iso2022Kr } from './mail/iso-2022-kr.js'
import { utf7Imap } from './mail/utf-7-imap.js'
import { utf7 } from './mail/utf-7.js'

/** `codecs` has the Standard's Big5, EUC-JP, EUC-KR and ISO-2022-JP, on which some are built. */
export function mailCharsets(codecs: readonly Codec[]): Charset[] {
  const codec = (name: string): Codec => codecs.find(({ id }) => id === name)!
  return [
    utf7(),
    utf7Imap(),
    cesu8(),
    iso2022Kr(codec('euc-kr')),
    eucJpMs(codec('euc-jp')),
    big5Hkscs(codec('big5')),
  ].concat(cp5022x(codec('euc-jp'), codec('iso-2022-jp')))
}
