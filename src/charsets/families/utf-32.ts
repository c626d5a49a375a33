// UTF-32, as section 3.10 of the Unicode Standard defines it.
import type { Decoder, Encoder } from '../../encodings/driver/contract.js'
import { scanningEncoder } from '../../encodings/driver/encode.js'
import { scalarValueAt, writeCodePoint } from '../../support/surrogates.js'

/** The scalar value in the four bytes from `at`, or -1 if they hold none. */
export function readScalarValue(bytes: Uint8Array, at: number, isBigEndian: boolean): number {
  const value = isBigEndian
    ? (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]
    : (bytes[at + 3] << 24) | (bytes[at + 2] << 16) | (bytes[at + 1] << 8) | bytes[at]
  return value < 0 || value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff) ? -1 : value
}

export const utf32Decoder = (isBigEndian: boolean): Decoder => ({
  scan(bytes, end, units, cursor) {
    let { read, written } = cursor
    for (; read + 4 <= end; read += 4) {
      const codePoint = readScalarValue(bytes, read, isBigEndian)
      if (codePoint < 0) break
      written = writeCodePoint(units, written, codePoint)
    }
    cursor.read = read
    cursor.written = written
    return read + 4 <= end ? 4 : 0
  },
  hasBOM: true,
})

/** It writes U+FFFD for a lone surrogate, as TextEncoder does. */
export const utf32Encoder = (isBigEndian: boolean): Encoder =>
  scanningEncoder({
    scan(text, end, bytes, cursor) {
      const view = new DataView(bytes.buffer, bytes.byteOffset)
      let { read, written } = cursor
      for (; read < end; written += 4) {
        const codePoint = scalarValueAt(text, read)
        view.setUint32(written, codePoint, !isBigEndian)
        read += codePoint > 0xffff ? 2 : 1
      }
      cursor.read = read
      cursor.written = written
      return 0
    },
  })
