import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { ascii, concat, hex, spell, thrown } from '../support/bytes.js'
import { assertDecodes } from '../support/pad-and-cut.js'

const stream = { stream: true }

const CASES = [
  ['utf-8', 'astral and edge code points', 'F0 9F 98 80 ED 9F BF EE 80 80', '😀\ud7ff\ue000'],
  ['utf-8', 'a surrogate, and beyond U+10FFFF', 'ED A0 80 F4 90', '\ufffd'.repeat(5)],
  ['utf-16le', 'a pair and lone halves', '3D D8 00 DE 00 DC 00 D8 41 00', '😀\ufffd\ufffdA'],
  ['utf-16be', 'a lead surrogate and an odd byte', 'D8 3D DE 00 D8 00 41', '😀\ufffd'],
  ['windows-1253', 'an unmapped byte', 'E1 AA', 'α\ufffd'],
  ['iso-8859-8-i', 'the index of ISO-8859-8', 'E0', 'א'],
  ['x-user-defined', 'private use', '7F 80 FF', '\x7f\uf780\uf7ff'],
  ['gb18030', 'the 2022 changes', 'A6 D9 FE 59', '\ufe10\u9fb4'],
  ['gb18030', 'the euro and the last code point', '80 E3 32 9A 35', '€\u{10ffff}'],
  ['gb18030', 'the odd pointer, and one past the end', '81 35 F4 37 E3 32 9A 36', '\ue7c7\ufffd'],
  ['big5', 'two code points, and astral', '88 62 88 A5 87 45', '\xca\u0304\xea\u030c\u{27267}'],
  ['shift_jis', 'private use and katakana', 'F0 40 F9 FC B1 80', '\ue000\ue757ｱ\x80'],
  ['euc-jp', 'JIS X 0212 and katakana', '8F B0 A1 8E B1', '丂ｱ'],
  ['euc-kr', 'the Windows extension', '81 41 B0 A1', '갂가'],
  ['iso-2022-jp', 'every set', '1B 24 42 24 22 1B 28 4A 5C 1B 28 49 31 1B 28 42 5C', 'あ¥ｱ\\'],
  ['iso-2022-jp', 'two escapes in a row', '1B 28 4A 1B 28 49 31', '\ufffdｱ'],
  ['iso-2022-jp', 'an unfinished escape', '1B 24', '\ufffd$'],
]

for (const [label, what, bytes, text] of CASES) {
  test(`${label}: ${what}`, () => assertDecodes(label, bytes, text))
}

test('a BOM is dropped once, unless ignoreBOM, and only by the UTF decoders', () => {
  for (const label of ['utf-8', 'utf-16le', 'utf-16be']) {
    for (const tail of ['', 'a'.repeat(3000)]) {
      const bytes = createEncoder(label).encode(`\ufeff\ufeff${tail}`)
      assert.equal(new TextDecoder(label).decode(bytes), `\ufeff${tail}`)
      assert.equal(new TextDecoder(label, { ignoreBOM: true }).decode(bytes), `\ufeff\ufeff${tail}`)
    }
  }
  assert.equal(new TextDecoder('gb18030').decode(hex('84 31 95 33')), '\ufeff')
})

test('a fatal error names the encoding and the offset in the stream, and not the data', () => {
  const decoder = new TextDecoder('sjis', { fatal: true })
  decoder.decode(concat(ascii('secret'), hex('85')), stream)
  const error = thrown(() => decoder.decode(hex('40 41 41 41 41 41'), stream))
  assert.ok(error instanceof TypeError)
  assert.equal(error.code, 'ERR_ENCODING_INVALID_ENCODED_DATA')
  assert.equal(error.offset, 6)
  assert.equal(error.message, 'The data is not valid shift_jis at byte 6')
})

test('a fatal error drops the rest of its chunk, and the stream goes on', () => {
  const decoder = new TextDecoder('iso-2022-jp', { fatal: true })
  assert.equal(thrown(() => decoder.decode(hex('1B 28 4A FF 41'), stream)).offset, 3)
  assert.equal(decoder.decode(hex('7E'), stream), '\u203e')
  assert.equal(thrown(() => decoder.decode(hex('FF'))).offset, 6)
  assert.equal(decoder.decode(hex('7E')), '~')
})

test('input is neither changed nor kept', () => {
  const decoder = new TextDecoder('utf-16be')
  const bytes = concat(createEncoder('utf-16be').encode('é'.repeat(100)), hex('20'))
  const before = spell(bytes)
  decoder.decode(bytes, stream)
  assert.equal(spell(bytes), before)
  bytes.fill(0)
  assert.equal(decoder.decode(hex('AC')), '€')
})

test('200 KB goes through every family of encodings', () => {
  const samples = {
    'utf-8': 'aé€😀',
    'utf-16le': 'a😀',
    'koi8-r': 'Да, ',
    gb18030: 'a中😀',
    'iso-2022-jp': 'aあ¥',
  }
  for (const [label, sample] of Object.entries(samples)) {
    const text = sample.repeat(50_000)
    assert.ok(new TextDecoder(label).decode(createEncoder(label).encode(text)) === text, label)
  }
})
