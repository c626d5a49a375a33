// Names that iconv takes for a smaller set of characters than is written for them here.
import { findCharset } from 'web-encoding-polyfill/charsets'

interface Superset {
  readonly charset: string
  /** The names of the smaller set, among those of `charset`. */
  readonly labels: RegExp
  /** A name that asks for the whole. */
  readonly wholeName: string
  /** Whether output shows the difference. It is whole characters, with one code unit a byte. */
  readonly isShownBy: (bytes: string) => boolean
}

/** `ordinary` matches each character of the smaller set that is not ASCII. */
const hasOtherThan = (ordinary: RegExp) => (bytes: string) =>
  /[\x80-\xff]/.test(bytes.replace(ordinary, ''))

const hasSurrogate = (highByte: 0 | 1) => (bytes: string) =>
  Array.from(bytes.matchAll(/[\xd8-\xdb]/g)).some(({ index }) => index % 2 === highByte)

const UCS_2 = /ucs|^(cs)?unicode(big|little)?$/i

const SUPERSETS: Superset[] = [
  {
    charset: 'gbk',
    labels: /2312|euc|cn.?gb|chinese|58/i,
    wholeName: 'gbk',
    isShownBy: hasOtherThan(
      /[\xa1\xa3-\xa5\xa7\xa9\xb0-\xf7][\xa1-\xfe]|\xa2[\xb1-\xe2\xe5-\xfc]|\xa6[\xa1-\xd8]|\xa8[\xa1-\xba\xc5-\xe9]/g,
    ),
  },
  {
    charset: 'euc-kr',
    labels: /euc/i,
    wholeName: 'cp949',
    isShownBy: hasOtherThan(/[\xa1-\xfe]{2}/g),
  },
  {
    charset: 'shift_jis',
    labels: /jis$|kanji/i,
    wholeName: 'cp932',
    isShownBy: hasOtherThan(/[\x81-\x84\x88-\x9f\xe0-\xea][\x40-\xfc]|[\xa1-\xdf]/g),
  },
  {
    charset: 'euc-jp',
    labels: /(jp|japanese|ujis)$/i,
    wholeName: 'cp51932',
    isShownBy: hasOtherThan(/[\x8e\xa1-\xa8\xb0-\xf4][\xa1-\xfe]/g),
  },
  { charset: 'utf-16', labels: UCS_2, wholeName: 'utf-16le --bom', isShownBy: hasSurrogate(1) },
  { charset: 'utf-16le', labels: UCS_2, wholeName: 'utf-16le', isShownBy: hasSurrogate(1) },
  { charset: 'utf-16be', labels: UCS_2, wholeName: 'utf-16be', isShownBy: hasSurrogate(0) },
]

/** Outside iconv's style, the name that the command itself gives a charset means all of it. */
export function findSuperset(label: string, asInIconv: boolean): Superset | undefined {
  const name = findCharset(label)
  const superset = SUPERSETS.find(({ charset, labels }) => charset === name && labels.test(label))
  return asInIconv || !superset?.labels.test(superset.charset) ? superset : undefined
}
