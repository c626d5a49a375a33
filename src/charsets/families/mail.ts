// The charsets of mail and databases.
import type { Charset } from '../definition.js'
import { cesu8 } from './mail/cesu-8.js'
import { utf7Imap } from './mail/utf-7-imap.js'
import { utf7 } from './mail/utf-7.js'

export const mailCharsets = (): Charset[] => [utf7(), utf7Imap(), cesu8()]
