import { forwarderFor } from '#backend/forwarding'
import { fastSingleByteDecoder } from '#backend/single-byte'
import type { Decoder, DecodeScan } from './driver/contract.js'

// https://encoding.spec.whatwg.org/#single-byte-decoder, and x-user-defined's
/** `table` gives each byte's code unit, with U+FFFD where it has none. */
export const singleByteScan =
  (table: Uint16Array): DecodeScan =>
  (bytes, end, units, cursor) => {
    let { read, written } = cursor
    for (; read < end; read++, written++) {
      const unit = table[bytes[read]]
      if (unit === 0xfffd) break
      units[written] = unit
    }
    cursor.read = read
    cursor.written = written
    return read < end ? 1 : 0
  }

export const singleByteDecoder = (id: string, table: Uint16Array): Decoder => ({
  scan: singleByteScan(table),
  fast: fastSingleByteDecoder(id, table),
  forward: forwarderFor(),
})
