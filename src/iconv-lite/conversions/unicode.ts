// The forms of Unicode. In all but UTF-8, iconv-lite keeps a lone surrogate, both ways.
import { encodeByBuffer, MOST_UNITS_FOR_POOL } from '../buffers.js'
import { defaults } from '../defaults.js'
import {
  type Conversion,
  encodeAround,
  type Encoding,
  libraryDecoding,
  libraryEncoding,
  type Malformed,
  statelessEncoding,
} from './conversion.js'

export const isSurrogate = (value: number): boolean => value >= 0xd800 && value <= 0xdfff

const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?:^|[^\ud800-\udbff])[\udc00-\udfff]/

export const isWellFormed = (text: string & { isWellFormed?(): boolean }): boolean =>
  text.isWellFormed ? text.isWellFormed() : !LONE_SURROGATE.test(text)

export function keepingSurrogates(
  charset: string,
  bytesOf: (surrogate: number) => ArrayLike<number>,
): Encoding {
  const { encode } = libraryEncoding(charset)
  const ownBytes = (codePoint: number) => (isSurrogate(codePoint) ? bytesOf(codePoint) : undefined)
  return statelessEncoding((text) =>
    isWellFormed(text) ? encode(text) : encodeAround(text, ownBytes, encode),
  )
}

export function utf8(): Conversion {
  const { encode } = libraryEncoding('utf-8')
  return {
    bom: 'optional',
    ...libraryDecoding('utf-8'),
    ...statelessEncoding(
      (text) =>
        (text.length <= MOST_UNITS_FOR_POOL && encodeByBuffer(text, 'utf8')) || encode(text),
    ),
  }
}

export function cesu8(): Conversion {
  // Of the bad sequences, only a surrogate has three bytes or more.
  const malformed: Malformed = ({ bytes }) =>
    bytes.length < 3
      ? `${defaults.defaultCharUnicode}`
      : String.fromCharCode(0xd000 | ((bytes[1] & 0x3f) << 6) | (bytes[2] & 0x3f))
  return {
    bom: 'optional',
    ...libraryDecoding('cesu-8', () => malformed),
    ...keepingSurrogates('cesu-8', (unit) => [
      0xed,
      0x80 | ((unit >> 6) & 0x3f),
      0x80 | (unit & 0x3f),
    ]),
  }
}

export type UnitSize = 2 | 4

export function readUnit(bytes: Uint8Array, at: number, size: UnitSize, isBigEndian: boolean) {
  let unit = 0
  for (let index = 0; index < size; index++) {
    unit = unit * 256 + bytes[at + (isBigEndian ? index : size - 1 - index)]
  }
  return unit
}

/** UTF-16 or UTF-32, in one byte order. */
export function wide(size: UnitSize, isBigEndian: boolean): Conversion {
  const charset = `utf-${8 * size}${isBigEndian ? 'be' : 'le'}`
  const malformed: Malformed = ({ bytes }) => {
    // UTF-16 drops an odd byte at the end, as Buffer does.
    if (size === 2 && bytes.length === 1) return ''
    const unit = bytes.length < size ? 0 : readUnit(bytes, 0, size, isBigEndian)
    return isSurrogate(unit) ? String.fromCharCode(unit) : `${defaults.defaultCharUnicode}`
  }
  const { encode } = keepingSurrogates(charset, (surrogate) => {
    const bytes = [surrogate & 0xff, surrogate >> 8, 0, 0].slice(0, size)
    return isBigEndian ? bytes.reverse() : bytes
  })
  return {
    bom: 'optional',
    ...libraryDecoding(charset, () => malformed),
    ...statelessEncoding(
      charset === 'utf-16le' ? (text) => encodeByBuffer(text, 'utf16le') ?? encode(text) : encode,
    ),
  }
}
