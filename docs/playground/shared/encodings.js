// The library's charsets, as the page orders and names them. What one is like is learnt by trying it.
import {
  createCharsetDecoder,
  decodeText,
  encodeText,
  labelToName,
  listCharsets,
} from './library.js'

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte)

/** The charsets that most people want come first. */
const rankOf = ({ name, family }) =>
  [name === 'utf-8', family === 'unicode', family === 'standard', true].indexOf(true)

export const CHARSETS = listCharsets().sort((a, b) => rankOf(a) - rankOf(b))
export const ALL = CHARSETS.map(({ name }) => name)

const infoOf = (encoding) => CHARSETS.find(({ name }) => name === encoding)

/** Whether it is the name of one of `TextDecoder`'s encodings. */
export const isStandard = (encoding) => labelToName(encoding)?.toLowerCase() === encoding

export const isUnicode = (encoding) => infoOf(encoding).family === 'unicode'

export const nameOf = (encoding) =>
  isStandard(encoding) ? labelToName(encoding) : encoding.toUpperCase()

export const titleOf = (encoding) => infoOf(encoding).title

/** Empty for an encoding that has no byte order mark. */
export const bomOf = (encoding) => encodeText('', encoding, { bom: true })

export const hasWideUnits = (encoding) =>
  isUnicode(encoding) && encodeText('a', encoding, { bom: false }).length > 1

/** The library takes no other kind as a fallback. */
export function isSingleByte(encoding) {
  try {
    return Boolean(createCharsetDecoder({ charset: 'utf-8', fallback: encoding }))
  } catch {
    return false
  }
}

/** The encoding itself, or the superset that the web reads in its place, as with US-ASCII. */
export function readerOf(encoding) {
  const superset = labelToName(encoding)?.toLowerCase()
  if (!ALL.includes(superset) || !isSingleByte(encoding)) return encoding
  const read = (charset) => decodeText(EVERY_BYTE, { charset })
  return read(encoding) === read(superset) ? superset : encoding
}
