// Nothing here may import the full entry.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import { loadEncoding } from 'web-encoding-polyfill/load'
import { hex } from '../support/bytes.js'

// Each label, with bytes that cannot be decoded without its tables.
const CASES = [
  ['sjis', '88 9F', '亜'],
  ['x-euc-jp', 'B0 A1 8F B0 A1', '亜丂'],
  ['csiso2022jp', '1B 24 42 30 21 1B 28 42', '亜'],
  ['gb2312', 'D6 D0 81 30 84 36', '中¥'],
  ['big5-hkscs', 'A4 A4', '中'],
  ['korean', 'B0 A1', '가'],
]

test('loadEncoding makes each encoding usable, one at a time', async () => {
  for (const [label, bytes, text] of CASES) {
    const decoder = new TextDecoder(label)
    assert.throws(() => decoder.decode(hex(bytes)), /is not loaded/)
    assert.equal(await loadEncoding(label), undefined)
    assert.equal(decoder.decode(hex(bytes)), text, label)
  }
})

test('an encoding that lite has needs nothing; an unknown label rejects', async () => {
  await loadEncoding('latin2')
  assert.equal(new TextDecoder('latin2').decode(hex('A3')), 'Ł')
  await assert.rejects(loadEncoding('utf-7'), { code: 'ERR_ENCODING_NOT_SUPPORTED' })
})
