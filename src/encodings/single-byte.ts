import { packedSingleByteIndexes } from '../../tables/single-byte.js'
import { singleByteFastPaths } from '../platform/decode-single-byte.js'
import type { Decoder, Encoder } from './contract.js'
import { signedStep, unpackNumbers } from './packed-numbers.js'
import { tableEncoder } from './table-encoder.js'

const UNMAPPED = 0
const SAME_AS_BYTE = 1
const FIRST_STEP = 2

/** Each byte's code unit, U+FFFD where it has none; undefined for any other kind of encoding. */
export function singleByteTable(id: string): Uint16Array | undefined {
  const table = new Uint16Array(256).map((_, byte) => byte)
  // https://encoding.spec.whatwg.org/#x-user-defined
  if (id === 'x-user-defined') return table.map((byte) => (byte < 0x80 ? byte : 0xf700 + byte))

  const packed = packedSingleByteIndexes[id === 'iso-8859-8-i' ? 'iso-8859-8' : id]
  if (!packed) return undefined
  let codePoint = 0x7f
  unpackNumbers(packed).forEach((token, pointer) => {
    if (token === SAME_AS_BYTE) return
    table[0x80 + pointer] =
      token === UNMAPPED ? 0xfffd : (codePoint += signedStep(token - FIRST_STEP))
  })
  return table
}

// https://encoding.spec.whatwg.org/#single-byte-decoder
export const singleByteDecoder = (id: string, table: Uint16Array): Decoder => ({
  scan(bytes, end, units, cursor) {
    let { read, written } = cursor
    for (; read < end; read++) {
      const unit = table[bytes[read]]
      if (unit === 0xfffd) break
      units[written++] = unit
    }
    cursor.read = read
    cursor.written = written
    return read < end ? 1 : 0
  },
  fast: singleByteFastPaths(id, table),
})

// https://encoding.spec.whatwg.org/#single-byte-encoder
export const singleByteEncoder = (table: Uint16Array): Encoder =>
  tableEncoder((sequences) => {
    for (let byte = 0x80; byte <= 0xff; byte++) {
      if (table[byte] !== 0xfffd) sequences[table[byte]] = byte
    }
  })
