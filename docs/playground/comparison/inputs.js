// The inputs on which the two decoders are compared. Short ones come first, so that the difference
// that the page shows is easy to read.
import { encodeText } from '../shared/library.js'

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at)

const BYTES = range(0, 0xff)
const DIGITS = range(0x30, 0x39)
const GRAPHIC = range(0x21, 0x7e)
const HIGH_GRAPHIC = range(0xa1, 0xfe)

/** Every input that has one byte from each list. */
function* product(...lists) {
  if (lists.length === 0) return yield []
  for (const start of product(...lists.slice(0, -1))) {
    for (const byte of lists.at(-1)) yield [...start, byte]
  }
}

// The bytes at which a decoder's rules change.
const EDGES = [0x30, 0x41, 0x80, 0x81, 0x8e, 0x8f, 0xa1, 0xe3, 0xfe, 0xff]
const UTF_8_EDGES = [0x41, 0x80, 0x90, 0xbb, 0xbf, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4]
const UTF_16_EDGES = [0x00, 0x41, 0xd8, 0xdb, 0xdc, 0xdf, 0xfe, 0xff]
const ISO_2022_EDGES = [0x0a, 0x1b, 0x21, 0x24, 0x28, 0x42, 0x49, 0x4a, 0x5c, 0x80]

const GB18030 = { more: [range(0x81, 0x84), DIGITS, range(0x81, 0xfe), DIGITS] }
const PARTICULARS = {
  'utf-8': { edges: UTF_8_EDGES },
  'utf-16le': { edges: UTF_16_EDGES },
  'utf-16be': { edges: UTF_16_EDGES },
  'euc-jp': { more: [[0x8f], HIGH_GRAPHIC, HIGH_GRAPHIC] },
  'iso-2022-jp': { edges: ISO_2022_EDGES, more: [[0x1b], [0x24], [0x42], GRAPHIC, GRAPHIC] },
  gbk: GB18030,
  gb18030: GB18030,
}

/** Each of the Standard's multi-byte encodings has the ideograph for "one". */
const isMultiByte = (encoding) => encodeText('一', encoding, { unmappable: 'replace' }).length > 1

/** Yields `[bytes, mode]`, where `mode` is 'whole', 'fatal' or 'streamed'. */
export function* inputsFor(encoding) {
  for (const mode of ['whole', 'fatal']) {
    for (const byte of BYTES) yield [[byte], mode]
  }
  if (isMultiByte(encoding)) {
    const { edges = EDGES, more } = PARTICULARS[encoding] ?? {}
    for (const bytes of product(BYTES, BYTES)) yield [bytes, 'whole']
    for (const bytes of more ? product(...more) : []) yield [bytes, 'whole']
    for (const mode of ['whole', 'streamed']) {
      for (const bytes of product(edges, edges, edges, edges)) yield [bytes, mode]
    }
    // All in a row, they show whether an error leaves state behind that spoils later text.
    yield [[...product(BYTES, BYTES, [0x20])].flat(), 'whole']
  }
  // Engines often have a separate path for long input.
  yield [BYTES, 'whole']
}
