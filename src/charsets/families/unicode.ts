// UTF-8, UTF-16 and UTF-32.
import { findDecoder } from '../../api/find-decoder.js'
import { requireEncoder } from '../../api/find-encoder.js'
import { type Charset, defineCharset } from '../definition.js'
import { withWebLabels } from './web-labels.js'
import { utf32Decoder, utf32Encoder } from './utf-32.js'

const UNICODE = { family: 'unicode', coversUnicode: true, bom: 'optional' } as const

const ofTheStandard = (name: string, title: string, aliases: string, unitSize: 1 | 2): Charset =>
  defineCharset({
    ...UNICODE,
    name,
    title,
    aliases: withWebLabels(name, aliases),
    unitSize,
    keepsAscii: unitSize === 1,
    decoder: () => findDecoder(name)!,
    encoder: () => requireEncoder(name),
  })

const utf32 = (name: string, title: string, aliases: string, isBigEndian: boolean): Charset =>
  defineCharset({
    ...UNICODE,
    name,
    title,
    aliases,
    unitSize: 4,
    keepsAscii: false,
    decoder: () => utf32Decoder(isBigEndian),
    encoder: () => utf32Encoder(isBigEndian),
  })

/** A name without "le" or "be", which is written little-endian behind a byte order mark. */
const eitherOrder = (little: Charset, big: Charset, own: Partial<Charset>): Charset => ({
  ...little,
  bom: 'written',
  byteOrders: [little.name, big.name],
  ...own,
})

const withBOM = (charset: Charset, aliases: string): Charset => ({
  ...charset,
  aliases,
  bom: 'written',
})

export function unicodeCharsets(): Charset[] {
  const utf8 = ofTheStandard(
    'utf-8',
    'Unicode (UTF-8)',
    '65001 1208 csUTF8 utf8mb3 utf8mb4 u8 utf',
    1,
  )
  const utf16le = ofTheStandard(
    'utf-16le',
    'Unicode (UTF-16, little-endian)',
    '1200 csUTF16LE ucs-2le UnicodeLittleUnmarked',
    2,
  )
  const utf16be = ofTheStandard(
    'utf-16be',
    'Unicode (UTF-16, big-endian)',
    '1201 csUTF16BE ucs-2be UnicodeBigUnmarked',
    2,
  )
  const utf32le = utf32(
    'utf-32le',
    'Unicode (UTF-32, little-endian)',
    '12000 csUTF32LE ucs-4le',
    false,
  )
  const utf32be = utf32('utf-32be', 'Unicode (UTF-32, big-endian)', '12001 csUTF32BE ucs-4be', true)
  return [
    utf8,
    utf16le,
    utf16be,
    utf32le,
    utf32be,
    eitherOrder(utf16le, utf16be, {
      name: 'utf-16',
      title: 'Unicode (UTF-16)',
      aliases: 'csUTF16 u16 UnicodeLittle x-UTF-16LE-BOM',
    }),
    eitherOrder(utf32le, utf32be, {
      name: 'utf-32',
      title: 'Unicode (UTF-32)',
      aliases: 'csUTF32 u32 utf-32le-bom',
    }),
    withBOM(utf8, 'utf-8-sig utf-8-bom'),
    withBOM(utf16be, 'UnicodeBig'),
    withBOM(utf32be, 'utf-32be-bom'),
    // ISO 10646 writes this big-endian, but files under its name come in both orders.
    {
      ...utf32be,
      aliases: 'ucs-4 csUCS4 iso-10646-ucs-4',
      byteOrders: [utf32be.name, utf32le.name],
    },
  ]
}
