// Apart from the decoder, which the polyfill needs without it.
import type { Encoder } from './driver/contract.js'
import { tableEncoder } from './driver/table-encoder.js'

// https://encoding.spec.whatwg.org/#single-byte-encoder
/** `table` gives each byte's code unit, with U+FFFD where it has none. */
export const singleByteEncoder = (table: Uint16Array): Encoder =>
  tableEncoder((sequences) =>
    table.forEach((unit, byte) => {
      if (unit !== 0xfffd) sequences[unit] = byte
    }),
  )
