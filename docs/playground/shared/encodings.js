// The library's charsets, as the page groups and names them.
import { decodeText, encodeText, labelToName, listCharsets } from './library.js'

const CHARSETS = listCharsets()
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte)

/** These families come first. Any other follows under its own name. */
const FAMILY_TITLES = { unicode: 'Unicode', standard: 'Web', dos: 'DOS' }

export const ALL = CHARSETS.map(({ name }) => name)

/** Whether it is the name of one of `TextDecoder`'s encodings. */
export const isStandard = (encoding) => labelToName(encoding)?.toLowerCase() === encoding

export const isUnicode = (encoding) =>
  CHARSETS.some(({ name, family }) => name === encoding && family === 'unicode')

export const nameOf = (encoding) =>
  isStandard(encoding) ? labelToName(encoding) : encoding.toUpperCase()

/** Empty for an encoding that has no byte order mark. */
export const bomOf = (encoding) => encodeText('', encoding, { bom: true })

/** Whether it is read as the web's superset of it, though written with fewer characters. */
function isWriteOnly(encoding) {
  const superset = labelToName(encoding)?.toLowerCase()
  if (superset === encoding || !ALL.includes(superset) || isUnicode(encoding)) return false
  const read = (charset) => decodeText(EVERY_BYTE, { charset })
  const text = read(encoding)
  const write = (charset) => encodeText(text, charset, { unmappable: 'replace' })
  const countLost = (charset) => write(charset).filter((byte) => byte === 0x3f).length
  return text === read(superset) && countLost(encoding) > countLost(superset)
}

export const WRITE_ONLY = ALL.filter(isWriteOnly)

export const GROUPS = Object.fromEntries(Object.values(FAMILY_TITLES).map((title) => [title, []]))
for (const { name, family } of CHARSETS) {
  const title = FAMILY_TITLES[family] ?? family.toUpperCase()
  if (!WRITE_ONLY.includes(name)) (GROUPS[title] ??= []).push(name)
}
