// Makes a charset of a single-byte table.
import type { Decoder, Encoder, EncodeScan } from '../../encodings/driver/contract.js'
import { scanningEncoder } from '../../encodings/driver/encode.js'
import { singleByteEncoder } from '../../encodings/single-byte-encoder.js'
import { singleByteDecoder } from '../../encodings/single-byte.js'
import { scalarValueAt } from '../../support/surrogates.js'
import { type Charset, type CharsetFamily, defineCharset } from '../definition.js'

/** A row of tables/code-pages/. */
export interface CodePage {
  readonly name: string
  readonly title: string
  readonly aliases: string
  /**
   * Its characters up to byte FF, with U+FFFD for a byte that has none. Each byte before the first
   * one listed is the code point of the same value.
   */
  readonly characters: string
}

function tableOf(characters: string): Uint16Array {
  const first = 256 - characters.length
  return new Uint16Array(256).map((_, byte) =>
    byte < first ? byte : characters.charCodeAt(byte - first),
  )
}

/** It is never forwarded, because no engine's decoder knows these code pages. */
function decoderOf(name: string, table: Uint16Array, keepsAscii: boolean): Decoder {
  const { scan, fast } = singleByteDecoder(name, table)
  // The fast paths copy ASCII as it is.
  return fast && keepsAscii ? { scan, fast } : { scan }
}

/**
 * Of two bytes for one character, an encoder writes the later. ARMSCII-8 repeats some of ASCII's
 * punctuation, and there it must write ASCII's byte.
 */
const withoutCopiesOfAscii = (table: Uint16Array): Uint16Array =>
  table.map((unit, byte) => (unit < 0x80 && unit !== byte && table[unit] === unit ? 0xfffd : unit))

function plainEncoder(table: Uint16Array): Encoder {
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

export function defineCodePage(family: CharsetFamily, page: CodePage): Charset {
  const { name, title, aliases, characters } = page
  const keepsAscii = characters.length <= 0x80
  return defineCharset({
    name,
    title,
    family,
    aliases,
    isSingleByte: true,
    keepsAscii,
    decoder: () => decoderOf(name, tableOf(characters), keepsAscii),
    encoder: () =>
      (keepsAscii ? singleByteEncoder : plainEncoder)(withoutCopiesOfAscii(tableOf(characters))),
  })
}
