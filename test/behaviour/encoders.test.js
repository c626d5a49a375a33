import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextEncoder, utf8ByteLength } from 'web-encoding-polyfill'
import { spell, thrown } from '../support/bytes.js'
import { assertEncodes } from '../support/pad-and-cut.js'

const stream = { stream: true }

const CASES = [
  ['utf-8', 'a pair', '😀', 'F0 9F 98 80'],
  ['utf-16le', 'a pair and a lone surrogate', '😀\ud800', '3D D8 00 DE FD FF'],
  ['utf-16be', 'a pair and a lone surrogate', '\udc00😀', 'FF FD D8 3D DE 00'],
  ['x-user-defined', 'private use', '\uf780\uf7ff', '80 FF'],
  ['gbk', 'the one-byte euro', '€', '80'],
  ['gb18030', 'the euro, 2005 and astral', '€\ue78d😀', 'A2 E3 A6 D9 94 39 FC 36'],
  ['gb18030', 'a lone surrogate', '\ud800', '84 31 A4 37'],
  ['big5', 'the last pointer, and astral', '十\u{200cc}', 'A4 51 C8 7A'],
  ['shift_jis', 'lookalikes, and IBM over NEC', '¥‾−ⅰ', '5C 7E 81 7C FA 40'],
  ['euc-jp', 'katakana', 'ｱ', '8E B1'],
  ['iso-2022-jp', 'every set', '¥aｱ\\', '1B 28 4A 5C 61 1B 24 42 25 22 1B 28 42 5C'],
  ['iso-2022-jp', 'the return to ASCII', 'あ', '1B 24 42 24 22 1B 28 42'],
]

for (const [label, what, text, bytes] of CASES) {
  test(`${label}: ${what}`, () => assertEncodes(label, text, bytes))
}

test('an unmappable character throws, with its code point and its index in the stream', () => {
  const encoder = createEncoder('latin1')
  encoder.encode('ab\ud83d', stream)
  const error = thrown(() => encoder.encode('\ude00'))
  assert.ok(error instanceof TypeError)
  assert.deepEqual([error.codePoint, error.index], [0x1f600, 2])
  assert.equal(error.message, 'windows-1252 cannot encode the character at index 2')
})

test('a chunk that throws leaves the stream as it was', () => {
  const encoder = createEncoder('iso-2022-jp')
  encoder.encode('あ', stream)
  assert.equal(thrown(() => encoder.encode('aé', stream)).index, 2)
  assert.equal(spell(encoder.encode('あ')), '24 22 1B 28 42')
})

test('"html" writes a character reference, in ASCII', () => {
  const options = { unmappable: 'html' }
  assertEncodes('koi8-r', 'é', '26 23 32 33 33 3B', options)
  assertEncodes('iso-2022-jp', 'あé', '1B 24 42 24 22 1B 28 42 26 23 32 33 33 3B', options)
  assertEncodes('iso-2022-jp', '\x1b', '26 23 36 35 35 33 33 3B', options)
})

test('a replacement goes through the encoder, and may use another', () => {
  const unmappable = (codePoint) => (
    createEncoder('gbk').encode('中文'),
    codePoint === 0xe9 ? '〓' : ''
  )
  assertEncodes('shift_jis', 'あé😀あ', '82 A0 81 AC 82 A0', { unmappable })
  const long = createEncoder('latin1', { unmappable: () => 'x'.repeat(200_000) }).encode('aあb')
  assert.deepEqual([long.length, long[0], long[200_001]], [200_002, 0x61, 0x62])
})

test('ISO-2022-JP changes its mode for the replacement, never twice in a row', () => {
  const encodes = (replacement, bytes) =>
    assertEncodes('iso-2022-jp', 'あ😀い', `1B 24 42 24 22 ${bytes} 1B 28 42`, {
      unmappable: () => replacement,
    })
  encodes('〓', '22 2E 24 24')
  encodes('', '24 24')
  encodes('?', '1B 28 42 3F 1B 24 42 24 24')
})

test('a lone surrogate at the very end, and the controls of Latin-1, in long text', () => {
  assertEncodes('utf-8', '😀\ud83d', 'F0 9F 98 80 EF BF BD')
  assert.equal(new TextEncoder().encode(`${'a'.repeat(100)}😀\ud83d`).length, 107)
  for (const [label, start] of [
    ['utf-8', 'C2 8A'],
    ['utf-16le', '8A 00'],
    ['iso-8859-2', '8A 8A'],
  ]) {
    assert.equal(spell(createEncoder(label).encode('\x8a'.repeat(2048)).subarray(0, 2)), start)
  }
})

test('a bad replacement or policy is an error', () => {
  const encode = (unmappable) => createEncoder('latin1', { unmappable }).encode('aあ')
  assert.equal(thrown(() => encode(() => 'い')).index, 1)
  assert.match(thrown(() => encode(() => 63)).message, /must return a string/)
  assert.match(thrown(() => encode('skip')).message, /"throw", "html" or a function/)
  assert.equal(thrown(() => createEncoder('replacement')).code, 'ERR_ENCODING_NOT_SUPPORTED')
})

test('each result owns its whole buffer', () => {
  for (const label of ['utf-8', 'utf-16le', 'latin1', 'big5']) {
    for (const length of [0, 1, 40, 1000, 100_000]) {
      const bytes = createEncoder(label).encode(`${'a'.repeat(length)}§`)
      assert.equal(Object.getPrototypeOf(bytes), Uint8Array.prototype)
      assert.equal(bytes.buffer.byteLength, bytes.length)
    }
  }
})

test('utf8ByteLength agrees with encode', () => {
  for (const sample of ['', 'a', 'é', '€', '😀', '\ud800', '\udc00\ud800', '\ud800😀']) {
    for (const text of [sample, sample.repeat(500)]) {
      assert.equal(utf8ByteLength(text), new TextEncoder().encode(text).length)
    }
  }
})
