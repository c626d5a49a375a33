import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as encoding from 'web-encoding-polyfill'
import * as lite from 'web-encoding-polyfill/encoding-lite'
import { hex, spell, thrown } from '../support/bytes.js'
import { labelsByName } from '../support/indexes.js'

test('encoding and encoding-lite export the same objects', () => {
  assert.deepEqual(Object.keys(lite).sort(), Object.keys(encoding).sort())
  // Importing the CommonJS build adds `default`, which is the module itself.
  const names = Object.keys(lite).filter((name) => name !== 'default')
  for (const name of names) assert.equal(lite[name], encoding[name])
})

test('all 228 labels of 40 encodings are known, in any case and within ASCII whitespace', () => {
  const pairs = Object.entries(labelsByName).flatMap(([name, labels]) =>
    labels.map((label) => [name, label]),
  )
  assert.deepEqual([Object.keys(labelsByName).length, pairs.length], [40, 228])
  for (const [name, label] of pairs) {
    assert.equal(encoding.labelToName(`\t\n\f\r ${label.toUpperCase()} `), name)
    assert.equal(encoding.normalizeEncoding(label), name.toLowerCase())
  }
})

test('nothing else is a label', () => {
  for (const label of ['', ' ', '\vutf-8', 'utf-8\xa0', '\u212aoi8-r', 'constructor', 'utf-7']) {
    assert.equal(encoding.labelToName(label), null)
    assert.equal(encoding.getOutputEncoding(label), null)
  }
})

test('a bad label is quoted, with its controls escaped', () => {
  const error = thrown(() => new encoding.TextDecoder('\x1b[2J\x9b'))
  assert.ok(error instanceof RangeError)
  assert.equal(error.code, 'ERR_ENCODING_NOT_SUPPORTED')
  assert.equal(error.message, 'The "\\u001b[2J\\u009b" encoding is not supported')
  assert.throws(() => new encoding.TextDecoder('iso-2022-kr'), RangeError)
})

test('getOutputEncoding', () => {
  const names = ['utf-16be', 'hz-gb-2312', 'sjis'].map(encoding.getOutputEncoding)
  assert.deepEqual(names, ['UTF-8', 'UTF-8', 'Shift_JIS'])
})

test('getBOMEncoding', () => {
  const sniff = (bytes) => encoding.getBOMEncoding(hex(bytes).buffer)
  assert.deepEqual(['EF BB BF', 'FF FE', 'FE FF'].map(sniff), ['utf-8', 'utf-16le', 'utf-16be'])
  assert.deepEqual(['', 'FF', 'EF BB'].map(sniff), [null, null, null])
})

test('legacyHookDecode', () => {
  assert.equal(encoding.legacyHookDecode(hex('EF BB BF EF BB BF'), 'big5'), '\ufeff')
  assert.equal(encoding.legacyHookDecode(hex('FE FF 00 41'), 'replacement'), 'A')
  assert.equal(encoding.legacyHookDecode(hex('82 A0 FF'), ' SJIS'), 'あ\ufffd')
  assert.equal(encoding.legacyHookDecode(hex('C3 A9')), 'é')
  assert.equal(encoding.legacyHookDecode(hex('41 42'), 'iso-2022-kr'), '\ufffd')
  assert.equal(encoding.legacyHookDecode(hex(''), 'replacement'), '')
  assert.throws(() => encoding.legacyHookDecode(hex('41'), 'utf-7'), RangeError)
})

test('legacyHookEncode', () => {
  assert.equal(spell(encoding.legacyHookEncode('éĀ', 'latin1')), 'E9 26 23 32 35 36 3B')
  assert.equal(spell(encoding.legacyHookEncode('é', 'utf-16')), 'C3 A9')
})

test('isomorphicDecode and isomorphicEncode', () => {
  for (const length of [0, 1, 256, 70_000]) {
    const bytes = Uint8Array.from({ length }, (_, at) => at)
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
    assert.ok(encoding.isomorphicDecode(bytes) === text)
    assert.ok(spell(encoding.isomorphicEncode(text)) === spell(bytes))
  }
  const error = thrown(() => encoding.isomorphicEncode('a\u0100'))
  assert.deepEqual([error.name, error.codePoint, error.index], ['TypeError', 0x100, 1])
})
