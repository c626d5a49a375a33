/** What detection needs to know of an encoding. The definition of a charset has all of this. */
export interface EncodingFacts {
  /** In lower case. */
  readonly name: string
  /** The bytes in a code unit. */
  readonly unitSize: 1 | 2 | 4
  /** Whether data whose bytes are all below 80 reads as ASCII. */
  readonly keepsAscii: boolean
  /** Whether even the letters and digits of ASCII have other bytes. */
  readonly isEbcdic?: boolean
  readonly coversUnicode: boolean
  /** For a single-byte page: each byte's code unit, with U+FFFD where it has none. */
  readonly table?: () => Uint16Array
}

export interface UnicodeForm extends EncodingFacts {
  readonly bom: readonly number[]
  readonly isBigEndian: boolean
}

const form = (
  name: string,
  unitSize: 1 | 2 | 4,
  bom: number[],
  isBigEndian = false,
): UnicodeForm => ({
  name,
  unitSize,
  keepsAscii: unitSize === 1,
  coversUnicode: true,
  bom,
  isBigEndian,
})

export const UTF_8 = /* @__PURE__ */ form('utf-8', 1, [0xef, 0xbb, 0xbf])
export const UTF_16LE = /* @__PURE__ */ form('utf-16le', 2, [0xff, 0xfe])
export const UTF_16BE = /* @__PURE__ */ form('utf-16be', 2, [0xfe, 0xff], true)
export const UTF_32LE = /* @__PURE__ */ form('utf-32le', 4, [0xff, 0xfe, 0, 0])
export const UTF_32BE = /* @__PURE__ */ form('utf-32be', 4, [0, 0, 0xfe, 0xff], true)

export const WIDE_FORMS = [UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE]

/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
export const UNICODE_FORMS = [UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8]
