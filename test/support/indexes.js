// The Standard's indexes, as our tables unpack. test/node/indexes.test.js proves them the Standard's.
import { ranges } from '../../.build/tsc/src/encodings/indexes/gb18030-ranges.js'
import { listLabels } from '../../.build/tsc/src/encodings/indexes/labels.js'
import { unpackIndex } from '../../.build/tsc/src/encodings/indexes/packed-index.js'
import { singleByteTable } from '../../.build/tsc/src/encodings/indexes/single-byte.js'
import { packedBig5 } from '../../.build/tsc/tables/big5.js'
import { packedEucKr } from '../../.build/tsc/tables/euc-kr.js'
import { packedGb18030 } from '../../.build/tsc/tables/gb18030.js'
import { packedIso2022JpKatakana } from '../../.build/tsc/tables/iso-2022-jp-katakana.js'
import { packedJis0208 } from '../../.build/tsc/tables/jis0208.js'
import { packedJis0212 } from '../../.build/tsc/tables/jis0212.js'

const multiByte = (packed) => Array.from(unpackIndex(packed), (codePoint) => codePoint || null)

const singleByte = (id) =>
  Array.from(singleByteTable(id).slice(0x80), (unit) => (unit === 0xfffd ? null : unit))

/** Each encoding's labels, its own name among them. */
export const labelsByName = Object.fromEntries(
  listLabels().map((labels) => [labels[0], labels.map((label) => label.toLowerCase()).sort()]),
)

const ids = Object.keys(labelsByName).map((name) => name.toLowerCase())

/** Those that have an index of their own. */
export const singleByteIds = ids.filter(
  (id) => singleByteTable(id) && id !== 'iso-8859-8-i' && id !== 'x-user-defined',
)

export const indexes = {
  big5: multiByte(packedBig5),
  'euc-kr': multiByte(packedEucKr),
  gb18030: multiByte(packedGb18030),
  'gb18030-ranges': ranges().pointers.map((pointer, at) => [pointer, ranges().codePoints[at]]),
  'iso-2022-jp-katakana': multiByte(packedIso2022JpKatakana),
  jis0208: multiByte(packedJis0208),
  jis0212: multiByte(packedJis0212),
  ...Object.fromEntries(singleByteIds.map((id) => [id, singleByte(id)])),
}

/** The 39 encodings that a TextDecoder takes, in lower case. */
export const decodableIds = ids.filter((id) => id !== 'replacement')
