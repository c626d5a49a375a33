// Nothing here may import the full entry.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import { loadEncoding } from 'web-encoding-polyfill/load'
import { hex } from '../support/bytes.js'

test('loadEncoding makes each encoding usable, one at a time', async () => {
  for (const label of ['sjis', 'x-euc-jp', 'csiso2022jp', 'gb2312', 'big5-hkscs', 'korean']) {
    const decoder = new TextDecoder(label)
    assert.throws(() => decoder.decode(hex('41')), /is not loaded/)
    assert.equal(await loadEncoding(label), undefined)
    assert.equal(decoder.decode(hex('41')), 'A')
  }
})

test('a built-in encoding needs nothing; an unknown label rejects', async () => {
  await loadEncoding('latin1')
  await assert.rejects(loadEncoding('utf-7'), { code: 'ERR_ENCODING_NOT_SUPPORTED' })
})
