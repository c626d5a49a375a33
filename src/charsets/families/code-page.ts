// Makes a charset of a single-byte table.
import { fastFullTableEncoder } from '#backend/full-table-encoder'
import type { Decoder, Encoder, EncodeScan } from '../../encodings/driver/contract.js'
import { scanningEncoder } from '../../encodings/driver/encode.js'
import { singleByteEncoder } from '../../encodings/single-byte-encoder.js'
import { singleByteDecoder } from '../../encodings/single-byte.js'
import { scalarValueAt } from '../../support/surrogates.js'
import { type Charset, type CharsetFamily, defineCharset } from '../definition.js'

export type CodePage = Pick<Charset, 'name' | 'title' | 'aliases'> &
  Partial<Pick<Charset, 'keepsAscii' | 'isEbcdic'>>

export const latin1Table = (): Uint16Array => new Uint16Array(256).map((_, byte) => byte)

/** It is never forwarded, because no engine's decoder knows these code pages. */
function decoderOf(name: string, table: Uint16Array): Decoder {
  const { scan, fast } = singleByteDecoder(name, table)
  return fast ? { scan, fast } : { scan }
}

/**
 * Of two bytes for one character, an encoder writes the later. ARMSCII-8 repeats some of ASCII's
 * punctuation, and there it must write ASCII's byte.
 */
const withoutCopiesOfAscii = (table: Uint16Array): Uint16Array =>
  table.map((unit, byte) => (unit < 0x80 && unit !== byte && table[unit] === unit ? 0xfffd : unit))

/** For a table that does not keep ASCII, which the Standard's encoder takes for granted. */
function fullTableEncoder(table: Uint16Array): Encoder {
  const byteOf = new Uint16Array(0x10000)
  table.forEach((unit, byte) => {
    if (unit !== 0xfffd) byteOf[unit] = byte
  })
  const scan: EncodeScan = (text, end, bytes, cursor) => {
    let { read, written } = cursor
    for (; read < end; read++, written++) {
      const unit = text.charCodeAt(read)
      const byte = byteOf[unit]
      // In every code page, NUL alone is byte 0.
      if (byte === 0 && unit !== 0) break
      bytes[written] = byte
    }
    cursor.read = read
    cursor.written = written
    return read < end ? scalarValueAt(text, read) : 0
  }
  return scanningEncoder({ scan, fast: fastFullTableEncoder(() => byteOf) })
}

/** `table` gives each byte's code unit, with U+FFFD where it has none. */
export const defineCodePage = (
  family: CharsetFamily,
  { name, title, aliases, keepsAscii = true, isEbcdic = false }: CodePage,
  table: () => Uint16Array,
): Charset =>
  defineCharset({
    name,
    title,
    family,
    aliases,
    isSingleByte: true,
    keepsAscii,
    isEbcdic,
    table,
    decoder: () => decoderOf(name, table()),
    encoder: () =>
      (keepsAscii ? singleByteEncoder : fullTableEncoder)(withoutCopiesOfAscii(table())),
  })
