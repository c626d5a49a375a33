// Each function takes a table of each byte's code unit, with U+FFFD where it has none.
import { fastSingleByteDecoder, fastSingleByteEncoder } from '#backend/single-byte'
import type { Decoder, Encoder } from './driver/contract.js'
import { tableEncoder } from './driver/table-encoder.js'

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
  fast: fastSingleByteDecoder(id, table),
})

// https://encoding.spec.whatwg.org/#single-byte-encoder
export const singleByteEncoder = (table: Uint16Array): Encoder =>
  tableEncoder(fastSingleByteEncoder, (sequences) =>
    table.forEach((unit, byte) => {
      if (unit !== 0xfffd) sequences[unit] = byte
    }),
  )
