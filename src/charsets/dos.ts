// The DOS code pages that the Standard lacks.
import { dosCodePages } from '../../tables/dos/code-pages.js'
import type { Decoder, Encoder, EncodeScan } from '../encodings/driver/contract.js'
import { scanningEncoder } from '../encodings/driver/encode.js'
import { singleByteDecoder } from '../encodings/single-byte.js'
import { singleByteEncoder } from '../encodings/single-byte-encoder.js'
import { scalarValueAt } from '../support/surrogates.js'

/** Each byte's code unit, with U+FFFD where it has none. Undefined if `name` is no DOS code page. */
export function dosTable(name: string): Uint16Array | undefined {
  const characters = dosCodePages[name]
  if (!characters) return undefined
  const first = 256 - characters.length
  return new Uint16Array(256).map((_, byte) =>
    byte < first ? byte : characters.charCodeAt(byte - first),
  )
}

/** The fast paths copy ASCII as it is, but code page 864 has an Arabic percent sign in place of "%". */
const keepsAscii = (table: Uint16Array): boolean =>
  table.every((unit, byte) => byte >= 0x80 || unit === byte)

/** It is never forwarded, because no engine's decoder knows these code pages. */
export function dosDecoder(name: string, table: Uint16Array): Decoder {
  const { scan, fast } = singleByteDecoder(name, table)
  return fast && keepsAscii(table) ? { scan, fast } : { scan }
}

export function dosEncoder(table: Uint16Array): Encoder {
  if (keepsAscii(table)) return singleByteEncoder(table)
  const byteOf = new Int16Array(0x10000).fill(-1)
  table.forEach((unit, byte) => {
    if (unit !== 0xfffd) byteOf[unit] = byte
  })
  const scan: EncodeScan = (text, end, bytes, cursor) => {
    for (; cursor.read < end; cursor.read++) {
      const byte = byteOf[text.charCodeAt(cursor.read)]
      if (byte < 0) return scalarValueAt(text, cursor.read)
      bytes[cursor.written++] = byte
    }
    return 0
  }
  return scanningEncoder({ scan })
}
