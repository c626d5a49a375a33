// The encodings that the page offers, and how it names them.
import { encodeText, labelToName } from './library.js'

const numbered = (prefix, numbers) => numbers.map((number) => prefix + number)

export const GROUPS = {
  Unicode: ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'],
  Windows: numbered('windows-', [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874]),
  'East Asian': ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'],
  ISO: numbered('iso-8859-', [2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16]),
  Other: ['koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
  DOS: numbered(
    'ibm',
    [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869],
  ),
}

/** These are read as windows-1252, but written with their own characters only. */
export const WRITE_ONLY = ['us-ascii', 'iso-8859-1']

export const ALL = Object.values(GROUPS).flat()

/** Whether `TextDecoder` knows it. */
export const isStandard = (encoding) => labelToName(encoding)?.toLowerCase() === encoding

export const isUnicode = (encoding) => encoding.startsWith('utf-')

export const nameOf = (encoding) =>
  isStandard(encoding) ? labelToName(encoding) : encoding.toUpperCase()

/** The length of the encoding's own byte order mark if `bytes` start with it, or else 0. */
export function bomLength(bytes, encoding) {
  const bom = encodeText('', encoding, { bom: true })
  return bom.every((byte, at) => bytes[at] === byte) ? bom.length : 0
}
