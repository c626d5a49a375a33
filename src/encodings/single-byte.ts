import { packedSingleByteIndexes } from '../../tables/single-byte.js'
import { singleByteFastPaths } from '../platform/decode-single-byte.js'
import { fastSingleBytes } from '../platform/encode-single-byte.js'
import { reverseInto } from '../platform/reverse-table.js'
import type { Decoder, Encoder } from './contract.js'
import { getEncoding } from './labels.js'
import { signedStep, unpackNumbers } from './packed-numbers.js'
import { tableEncoder } from './table-encoder.js'

/** Each byte's code unit, U+FFFD where it has none; undefined for any other kind of encoding. */
export function singleByteTable(id: string): Uint16Array | undefined {
  const UNMAPPED = 0
  const SAME_AS_BYTE = 4
  const FIRST_STEP = 6
  const packed = packedSingleByteIndexes.split(' ')[getEncoding(id)!.ordinal]
  if (!packed) return undefined
  const table = new Uint16Array(256).map((_, byte) => byte)
  // The last letter and the last symbol: a token's lowest bit picks the one to step from.
  const previous = [0x100, 0x2000]
  unpackNumbers(packed).forEach((token, pointer) => {
    if (token === SAME_AS_BYTE) return
    table[0x80 + pointer] =
      token === UNMAPPED
        ? 0xfffd
        : (previous[token & 1] += 1 + signedStep((token - FIRST_STEP) >> 1))
  })
  return table
}

// https://encoding.spec.whatwg.org/#single-byte-decoder, and x-user-defined's
export const singleByteDecoder = (id: string, table: Uint16Array): Decoder => ({
  scan(bytes, end, units, cursor) {
    let { read, written } = cursor
    for (; read < end; read++, written++) {
      const unit = table[bytes[read]]
      if (unit === 0xfffd) break
      units[written] = unit
    }
    cursor.read = read
    cursor.written = written
    return read < end ? 1 : 0
  },
  fast: singleByteFastPaths(id, table),
})

// https://encoding.spec.whatwg.org/#single-byte-encoder
export function singleByteEncoder(table: Uint16Array): Encoder {
  const encoder: Encoder = {
    encode: tableEncoder((sequences) => reverseInto(sequences, table)).encode,
    keepsAscii: true,
    // The short cut has a table of its own, which streams and URLs never need.
    encodeMappable: (text) => (encoder.encodeMappable = fastSingleBytes(table))(text),
  }
  return encoder
}
