// Makes a charset of a single-byte table.
import { fastCodePageDecoder, fastFullTableEncoder } from '#backend/code-page'
import type { Decoder } from '../../encodings/driver/contract.js'
import { singleByteEncoder } from '../../encodings/single-byte-encoder.js'
import { singleByteScan } from '../../encodings/single-byte.js'
import { type Charset, type CharsetFamily, defineCharset } from '../definition.js'

export type CodePage = Pick<Charset, 'name' | 'title' | 'aliases'> &
  Partial<Pick<Charset, 'keepsAscii' | 'isEbcdic'>>

export const latin1Table = (): Uint16Array => new Uint16Array(256).map((_, byte) => byte)

/** It is never forwarded, because no engine's decoder knows these code pages. */
const decoderOf = (name: string, table: Uint16Array): Decoder => ({
  scan: singleByteScan(table),
  fast: fastCodePageDecoder(name, table),
})

/**
 * Of two bytes for one character, an encoder writes the later. ARMSCII-8 repeats some of ASCII's
 * punctuation, and there it must write ASCII's byte.
 */
const withoutCopiesOfAscii = (table: Uint16Array): Uint16Array =>
  table.map((unit, byte) => (unit < 0x80 && unit !== byte && table[unit] === unit ? 0xfffd : unit))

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
      singleByteEncoder(
        withoutCopiesOfAscii(table()),
        keepsAscii ? undefined : fastFullTableEncoder,
      ),
  })
