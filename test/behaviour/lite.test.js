// Nothing here may import the full entry.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, legacyHookDecode, TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import 'web-encoding-polyfill/encodings/gbk'
import { hex } from '../support/bytes.js'

test('a missing encoding can be constructed; using it names the import to add', () => {
  const missing = /import 'web-encoding-polyfill\/encodings\/shift_jis'/
  const decoder = new TextDecoder('sjis')
  const encoder = createEncoder('sjis')
  assert.equal(decoder.encoding, 'shift_jis')
  assert.throws(() => decoder.decode(hex('41')), missing)
  assert.throws(() => encoder.encode('A'), missing)
  assert.throws(() => legacyHookDecode(hex('41'), 'sjis'), missing)
})

test('an imported encoding works, as do the single-byte ones', () => {
  assert.equal(new TextDecoder('gb18030').decode(hex('D6 D0')), '中')
  assert.equal(new TextDecoder('koi8-r').decode(hex('C1')), 'а')
})
