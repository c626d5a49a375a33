// What programs written for @exodus/bytes rely on. test/node/alias.test.js compares with that package.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromBase32, fromBase32Loose, toBase32 } from 'web-encoding-polyfill/base32'
import { fromBase64, fromBase64Loose, toBase64, toBase64url } from 'web-encoding-polyfill/base64'
import { getPrefix } from 'web-encoding-polyfill/bech32'
import { crc32 } from 'web-encoding-polyfill/crc'
import { escapeUnicode } from 'web-encoding-polyfill/escapes'
import { createMultibyteDecoder, createMultibyteEncoder } from 'web-encoding-polyfill/multi-byte'
import { toPercent } from 'web-encoding-polyfill/percent'
import * as single from 'web-encoding-polyfill/single-byte'
import { fromBase64Async, toBase64Async } from 'web-encoding-polyfill/streams'
import { toWifStringSync } from 'web-encoding-polyfill/wif'
import { ascii, hex, spell, thrown } from '../support/bytes.js'

test('a function that takes options can be the callback of map', async () => {
  const arrays = [hex('FB'), hex('FF')]
  assert.deepEqual(arrays.map(toBase64), ['+w==', '/w=='])
  assert.deepEqual(arrays.map(toBase64url), ['-w', '_w'])
  assert.deepEqual(arrays.map(toBase32), ['7M', '74'])
  assert.deepEqual(arrays.map(toPercent), ['%FB', '%FF'])
  assert.deepEqual(await Promise.all(arrays.map(toBase64Async)), ['+w==', '/w=='])
  assert.deepEqual(['é', 'a'].map(escapeUnicode), ['\\u00e9', 'a'])
  for (const read of [fromBase64, fromBase64Loose, fromBase64Async]) {
    assert.deepEqual((await Promise.all(['+w==', '/w=='].map(read))).map(spell), ['FB', 'FF'])
  }
  for (const read of [fromBase32, fromBase32Loose]) {
    assert.deepEqual(['7M', '74'].map(read).map(spell), ['FB', 'FF'])
  }
})

test("a format's name may stand in place of a reader's options", async () => {
  for (const read of [fromBase64, fromBase64Async, fromBase32]) {
    assert.ok((await read('AA', 'arraybuffer')) instanceof ArrayBuffer)
  }
})

test('padding and compression are flags of any type, and a null padding is the default', () => {
  const padded = [1, 0, null].map((padding) => toBase64(hex('01'), { padding }))
  assert.deepEqual(padded, ['AQ==', 'AQ', 'AQ=='])
  const privateKey = new Uint8Array(32).fill(1)
  const wifOf = (compressed) => toWifStringSync({ version: 0x80, privateKey, compressed })
  assert.deepEqual([1, 0, null].map(wifOf), [true, false, false].map(wifOf))
})

test('getPrefix takes mixed case', () => assert.equal(getPrefix('A12uel5l'), 'a'))

test('crc32 gives the published check value, and what a loop over bits gives at each length', () => {
  assert.equal(crc32(ascii('123456789')), 0xcbf43926)
  const bytes = new Uint8Array(300).map((_, at) => at * 167 + 13)
  let crc = -1
  for (let length = 0; length < bytes.length; length++) {
    assert.equal(crc32(bytes.subarray(0, length)), ~crc >>> 0)
    crc ^= bytes[length]
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1
  }
})

test("ISO's names are not the Windows code pages, for short or long input", () => {
  const CASES = [
    ['iso-8859-1', '\x80Ð'],
    ['iso-8859-9', '\x80Ğ'],
    ['iso-8859-11', '\x80ะ'],
    ['windows-1254', '€Ğ'],
  ]
  for (const [name, pair] of CASES) {
    for (const count of [1, 5000]) {
      const bytes = hex('80 D0 '.repeat(count))
      for (const loose of [false, true]) {
        assert.equal(single.createSinglebyteDecoder(name, loose)(bytes), pair.repeat(count))
      }
      assert.equal(spell(single.createSinglebyteEncoder(name)(pair.repeat(count))), spell(bytes))
    }
  }
  assert.equal(single.latin1toString(single.windows1252fromString('€')), '\x80')
  assert.equal(single.windows1252toString(single.latin1fromString('\x80')), '€')
})

test('an error says where the bad byte or character is', () => {
  assert.equal(thrown(() => single.createSinglebyteDecoder('iso-8859-11')(hex('41 FF'))).offset, 1)
  assert.equal(thrown(() => createMultibyteDecoder('gbk')(hex('41 FF'))).offset, 1)
  assert.equal(thrown(() => single.latin1fromString('a€')).index, 1)
  for (const name of ['gb18030', 'gbk', 'iso-2022-jp']) {
    assert.equal(thrown(() => createMultibyteEncoder(name)('a\ud800')).index, 1)
  }
})

test('a multi-byte decoder holds an unfinished sequence only while it streams', () => {
  const decode = createMultibyteDecoder('shift_jis', true)
  assert.equal(decode(hex('82'), true) + decode(hex('A0')), 'あ')
  assert.equal(decode(hex('82')) + decode(hex('41')), '\ufffdA')
})

test('only the name of an encoding of the right kind is taken', () => {
  for (const name of ['latin1', 'KOI8-R', 'utf-8', 'gbk', 'replacement', undefined]) {
    assert.throws(() => single.createSinglebyteDecoder(name), RangeError)
  }
  for (const name of ['sjis', 'GBK', 'koi8-r']) {
    assert.throws(() => createMultibyteEncoder(name), RangeError)
  }
})
