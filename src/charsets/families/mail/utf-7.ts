// https://www.rfc-editor.org/rfc/rfc2152
import { type Charset, defineCharset } from '../../definition.js'
import { type Dialect, shiftedBase64Encoder, shiftedBase64Scan } from './shifted-base64.js'

/** The RFC's optional characters, such as "<" and "@", go into runs, since gateways mangle some. */
const UTF_7: Dialect = {
  shift: 0x2b,
  lastDigit: '/',
  direct: "A-Za-z0-9'(),./:? \t\r\n-",
  isStrict: false,
}

export const utf7 = (): Charset =>
  defineCharset({
    name: 'utf-7',
    title: 'Unicode (UTF-7)',
    family: 'mail',
    aliases: '65000 csUTF7 u7 unicode-1-1-utf-7 csUnicode11UTF7 unicode-2-0-utf-7',
    keepsAscii: false,
    coversUnicode: true,
    canHideMarkup: true,
    bom: 'optional',
    decoder: () => ({ scan: shiftedBase64Scan(UTF_7), hasBOM: true }),
    encoder: () => shiftedBase64Encoder(UTF_7),
  })
