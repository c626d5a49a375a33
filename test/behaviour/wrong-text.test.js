// Mistakes that users have reported in other polyfills.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { TextDecoder, TextEncoder } from 'web-encoding-polyfill'
import { hex, spell } from '../support/bytes.js'
import { assertDecodes, assertEncodes } from '../support/pad-and-cut.js'

const stream = { stream: true }

test('windows-1252 is not Latin-1', () => assertDecodes('windows-1252', '92 81', '\u2019\x81'))

test('a bad pair never swallows ASCII', () => {
  assertDecodes('big5', '83 5C', '\ufffd\\')
  assertDecodes('shift_jis', '85 5C', '\ufffd\\')
  assertDecodes('euc-kr', '81 22', '\ufffd"')
  assertDecodes('euc-jp', 'A1 22 8F A1 22', '\ufffd"\ufffd"')
  assertDecodes('gb18030', '81 22 81 30 22 81 30 81 22', '\ufffd"\ufffd0"\ufffd0\ufffd"')
})

test('gbk decodes four-byte sequences', () => assertDecodes('gbk', '81 30 81 30', '\x80'))

test('UTF-8 replaces each maximal subpart', () => {
  assertDecodes('utf-8', 'F0 90 80', '\ufffd')
  assertDecodes('utf-8', 'F0 80 80', '\ufffd\ufffd\ufffd')
})

test('a character split between chunks comes whole', () => {
  const decoder = new TextDecoder()
  assert.equal(decoder.decode(hex('E2 82'), stream), '')
  assert.equal(decoder.decode(hex('AC'), stream), '€')
  assertDecodes('utf-8', 'E2 82 AC', '€')
})

test('only the first BOM of a stream is dropped', () => {
  const decoder = new TextDecoder()
  const texts = ['EF', 'BB BF', 'EF BB BF'].map((chunk) => decoder.decode(hex(chunk), stream))
  assert.deepEqual(texts, ['', '', '\ufeff'])
})

test('a view is read at its offset', () => {
  const { buffer } = hex('41 42')
  assert.equal(new TextDecoder().decode(new Uint8Array(buffer, 1)), 'B')
  assert.equal(new TextDecoder().decode(new DataView(buffer, 1)), 'B')
})

test('encode converts its argument', () => {
  assert.equal(spell(new TextEncoder().encode(0)), '30')
  assert.equal(spell(new TextEncoder().encode(undefined)), '')
  assert.equal(spell(new TextEncoder().encode(null)), '6E 75 6C 6C')
  assertEncodes('utf-8', '\ud800\ud800', 'EF BF BD EF BF BD')
})

test('encodeInto writes a character whole or not at all', () => {
  for (let count = 0; count < 80; count++) {
    const into = (room) =>
      new TextEncoder().encodeInto(`${'a'.repeat(count)}😀`, new Uint8Array(count + room))
    assert.deepEqual(into(1), { read: count, written: count })
    assert.deepEqual(into(3), { read: count, written: count })
    assert.deepEqual(into(4), { read: count + 2, written: count + 4 })
  }
})

test('TextEncoder ignores a label; createEncoder takes one', () => {
  assert.equal(spell(new TextEncoder('shift_jis').encode('あ')), 'E3 81 82')
  assertEncodes('shift_jis', 'あ', '82 A0')
})
