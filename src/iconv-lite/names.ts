// From a name to its conversion.
import '../entries/charsets/dos.js'
import '../entries/charsets/ebcdic.js'
import '../entries/charsets/mac.js'
import '../entries/charsets/mail.js'
import '../entries/charsets/regional.js'
import '../entries/encodings/big5.js'
import '../entries/encodings/euc-jp.js'
import '../entries/encodings/euc-kr.js'
import '../entries/encodings/gb18030.js'
import '../entries/encodings/gbk.js'
import '../entries/encodings/iso-2022-jp.js'
import '../entries/encodings/shift_jis.js'
import { findCharset, listCharsets } from '../entries/charsets-lite.js'
import { once } from '../support/once.js'
import { base64, binary, hex } from './conversions/bytes-as-text.js'
import { canEncode, type Conversion } from './conversions/conversion.js'
import { eitherOrder } from './conversions/either-order.js'
import { cp950, eucJp, gb2005, multiByte } from './conversions/multi-byte.js'
import { singleByte } from './conversions/single-byte.js'
import { cesu8, utf8, wide } from './conversions/unicode.js'
import { utf7, utf7Imap } from './conversions/utf-7.js'
import { OWN_NAMES, SINGLE_BYTE_EDITIONS } from './editions.js'

/** Only letters and digits count, and not a year at the end, as in "ISO_8859-5:1988". */
export const toKey = (name: unknown): string =>
  String(name)
    .toLowerCase()
    .replace(/:\d{4}$/, '')
    .replace(/[^\da-z]/g, '')

const ownNames = /* @__PURE__ */ once(() => {
  const encodings = new Map<string, string>()
  for (const encoding of Object.keys(OWN_NAMES)) {
    for (const key of OWN_NAMES[encoding].split(' ')) encodings.set(key, encoding)
  }
  return encodings
})

/** The one name that stands for all the names of an encoding. */
export function findEncoding(name: unknown): string | null {
  const key = toKey(name)
  return ownNames().get(key) ?? findCharset(key)
}

export function requireEncoding(name: unknown): string {
  const encoding = findEncoding(name)
  if (encoding) return encoding
  // raw-body and others tell this error by its text.
  throw new Error(`Encoding not recognized: '${String(name)}' (searched as: '${toKey(name)}')`)
}

/** IBM has other encodings under a few of Windows' numbers. */
const spellingsOfCodePage = (number: string): string[] =>
  ['', 'cp', 'ms', 'win', 'windows']
    .concat(findCharset(`ibm${number}`) ? ['ibm', 'csibm'] : [])
    .map((prefix) => prefix + number)

/** The encoding of each listed name, by its key. */
export function listEncodings(): Record<string, string> {
  const encodings: Record<string, string> = Object.create(null)
  for (const { name, aliases } of listCharsets()) {
    for (const key of aliases.concat(name).map(toKey)) {
      const number = /^(?:cp|ibm|windows)(\d+)$/.exec(key)?.[1]
      const keys = number ? spellingsOfCodePage(number) : []
      for (const spelling of keys.concat(key)) encodings[spelling] = name
    }
  }
  ownNames().forEach((encoding, key) => (encodings[key] = encoding))
  return encodings
}

/** The encodings that are more than a charset of the library, or an edition of one. */
const CONVERSIONS: Record<string, ((encoding: string) => Conversion) | undefined> = {
  binary,
  hex,
  base64,
  'utf-8': utf8,
  'utf-7': utf7,
  'utf-7-imap': utf7Imap,
  'cesu-8': cesu8,
  'utf-16le': () => wide(2, false),
  'utf-16be': () => wide(2, true),
  'utf-32le': () => wide(4, false),
  'utf-32be': () => wide(4, true),
  'utf-16': () => eitherOrder(2, (name) => conversionOf(requireEncoding(name))),
  'utf-32': () => eitherOrder(4, (name) => conversionOf(requireEncoding(name))),
  cp936: () => multiByte('gbk'),
  gbk: () => gb2005('gbk'),
  gb18030: () => gb2005('gb18030'),
  cp950,
  'big5-hkscs': multiByte,
  'euc-jp': eucJp,
  'euc-kr': multiByte,
  shift_jis: multiByte,
}

/** Every multi-byte charset has this character, and no single-byte one does. */
const IDEOGRAPH = '一'

function createConversion(encoding: string): Conversion {
  const create = CONVERSIONS[encoding]
  if (create) return create(encoding)
  const isSingleByte = encoding in SINGLE_BYTE_EDITIONS || !canEncode(IDEOGRAPH, encoding)
  return isSingleByte ? singleByte(encoding) : multiByte(encoding)
}

const conversions = /* @__PURE__ */ new Map<string, Conversion>()

export function conversionOf(encoding: string): Conversion {
  if (!conversions.has(encoding)) conversions.set(encoding, createConversion(encoding))
  return conversions.get(encoding)!
}
