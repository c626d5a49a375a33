// https://www.rfc-editor.org/rfc/rfc3501#section-5.1.3
import { type Charset, defineCharset } from '../../definition.js'
import { type Dialect, shiftedBase64Encoder, shiftedBase64Scan } from './shifted-base64.js'

const IMAP: Dialect = { shift: 0x26, lastDigit: ',', direct: " -%'-~", isStrict: true }

/** It has no byte order mark: a U+FEFF is part of the mailbox's name. */
export const utf7Imap = (): Charset =>
  defineCharset({
    name: 'utf-7-imap',
    title: 'Unicode (UTF-7 for IMAP folder names)',
    family: 'mail',
    aliases: 'csUTF7IMAP imap-mailbox-name imap-utf-7 modified-utf-7 imap4-modified-utf7 mutf-7',
    keepsAscii: false,
    coversUnicode: true,
    canHideMarkup: true,
    decoder: () => ({ scan: shiftedBase64Scan(IMAP) }),
    encoder: () => shiftedBase64Encoder(IMAP),
  })
