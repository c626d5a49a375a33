import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createCharsetEncoder, decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import { concat, needs, spell, thrown } from '../support/bytes.js'
import { encodeChunks, everyCutOf } from '../support/charset-samples.js'
import { HOSTILE_KINDS } from '../support/hostile-arrays.js'

const STREAM = { stream: true }
const CLOSEST = { unmappable: 'closest' }
const needsNormalize = needs('e\u0301'.normalize?.('NFC') === 'é', 'normalize')

function assertWrites(text, charset, options, expected) {
  const bytes = encodeText(text, charset, options)
  assert.equal(decodeText(bytes, { charset }), expected)
  const encoder = createCharsetEncoder(charset, options)
  for (const chunks of everyCutOf(text)) {
    assert.equal(spell(concat(...encodeChunks(encoder, chunks))), spell(bytes))
  }
}

/** How much of `text` was read into a field of `width` bytes, and what was written. */
function fill(width, text, charset, options) {
  const field = new Uint8Array(width)
  const { read, written } = createCharsetEncoder(charset, options).encodeInto(text, field)
  return [read, spell(field.subarray(0, written))]
}

test('each text of an encoder starts afresh, with its own byte order mark', () => {
  const encoder = createCharsetEncoder('UTF16')
  assert.equal(encoder.charset, 'utf-16')
  assert.equal(spell(encoder.encode('a', STREAM)), 'FF FE 61 00')
  assert.equal(spell(encoder.encode('b')), '62 00')
  assert.equal(spell(encoder.encode('c')), 'FF FE 63 00')
})

test('a chunk that throws can be sent again, and a last one ends the text', () => {
  const encoder = createCharsetEncoder('iso-2022-jp')
  assert.equal(spell(encoder.encode('あ', STREAM)), '1B 24 42 24 22')
  assert.throws(() => encoder.encode('a😀', STREAM), { index: 2, codePoint: 0x1f600 })
  assert.equal(spell(encoder.encode('あ', STREAM)), '24 22')
  assert.throws(() => encoder.encode('é'), { index: 2 })
  assert.equal(spell(encoder.encode('a')), '61')
})

test('"replace" writes one question mark for each code point', () => {
  assertWrites('aé😀\ud800b', 'ascii', { unmappable: 'replace' }, 'a???b')
  assertWrites('あ😀あ', 'iso-2022-jp', { unmappable: 'replace' }, 'あ?あ')
})

test('"closest" spells out the signs that the charset lacks', () => {
  assertWrites('5 € ©', 'ascii', CLOSEST, '5 EUR (C)')
  assertWrites('5 € ©', 'cp850', CLOSEST, '5 EUR ©')
})

test('"closest" drops Hebrew points that the charset lacks, and keeps the others', () => {
  const pointed = '\u05e9\u05b8\u05c1\u05dc\u05d5\u05b9\u05dd'
  assertWrites(pointed, 'iso-8859-8', CLOSEST, 'שלום')
  assertWrites(pointed, 'windows-1255', CLOSEST, pointed)
})

test('an unknown policy is refused with the known ones', () => {
  const message = /"throw", "replace", "html", "closest"/
  assert.throws(() => createCharsetEncoder(850, { unmappable: 'skip' }), message)
})

test('encodeInto cuts no byte order mark, surrogate pair or escape', () => {
  assert.deepEqual(fill(1, 'a', 'utf-16'), [0, ''])
  assert.deepEqual(fill(7, 'a😀', 'utf-16'), [1, 'FF FE 61 00'])
  assert.deepEqual(fill(4, 'ab', 'utf-8', { bom: true }), [1, 'EF BB BF 61'])
  assert.deepEqual(fill(5, 'a😀b', 'utf-8'), [3, '61 F0 9F 98 80'])
  assert.deepEqual(fill(7, 'ああ', 'iso-2022-jp'), [0, ''])
  assert.deepEqual(fill(9, 'ああ', 'iso-2022-jp'), [1, '1B 24 42 24 22 1B 28 42'])
})

test('encodeInto writes a replacement whole or not at all', () => {
  assert.deepEqual(fill(3, 'a€', 'ascii', CLOSEST), [1, '61'])
  assert.deepEqual(fill(6, 'aé', 'ascii', { unmappable: 'html' }), [1, '61'])
})

test('with "closest", encodeInto keeps a letter with its marks', needsNormalize, () => {
  assert.deepEqual(fill(2, 'ae\u0301b', 1252, CLOSEST), [3, '61 E9'])
  assert.deepEqual(fill(2, 'aế', 1258, CLOSEST), [1, '61'])
})

test('encodeInto minds only the unmappable characters inside the field', () => {
  assert.deepEqual(fill(2, 'ab😀', 'ascii'), [2, '61 62'])
  assert.deepEqual(fill(4, '東京😀', 'shift_jis'), [2, '93 8C 8B 9E'])
  const field = new Uint8Array(9)
  assert.throws(() => createCharsetEncoder('ascii').encodeInto('abé', field), { index: 2 })
  assert.deepEqual(field, new Uint8Array(9))
})

test('encodeInto asks about each unmappable character once, in order', () => {
  const asked = []
  const unmappable = (codePoint) => `${asked.push(String.fromCodePoint(codePoint))}`
  assert.deepEqual(fill(5, 'éa😀büñ', 'ascii', { unmappable }), [6, '31 61 32 62 33'])
  assert.deepEqual(asked, ['é', '😀', 'ü'])
  const error = new Error('mine')
  function refuse() {
    throw error
  }
  assert.ok(thrown(() => fill(5, 'é', 'ascii', { unmappable: refuse })) === error)
})

test('encodeInto leaves a stream in progress as it is', () => {
  const encoder = createCharsetEncoder('iso-2022-jp')
  encoder.encode('あ', STREAM)
  assert.deepEqual(encoder.encodeInto('a', new Uint8Array(9)), { read: 1, written: 1 })
  assert.equal(spell(encoder.encode('あ')), '24 22 1B 28 42')
})

test('encodeInto takes a string and a Uint8Array, even a hostile one', () => {
  const encoder = createCharsetEncoder(850)
  assert.throws(() => encoder.encodeInto('a', new Uint16Array(1)), /must be a Uint8Array/)
  assert.throws(() => encoder.encodeInto(1, new Uint8Array(1)), /must be a string/)
  for (const spoil of Object.values(HOSTILE_KINDS)) {
    const whole = new Uint8Array(6)
    const result = encoder.encodeInto('éabcd', spoil(whole.subarray(1, 5)))
    assert.deepEqual([result.read, spell(whole)], [4, '00 82 61 62 63 00'])
  }
})
