import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { TextDecoder, TextEncoder } from 'web-encoding-polyfill'
import * as charsets from 'web-encoding-polyfill/charsets'

test("another realm's buffers and views decode, at any size", () => {
  for (const length of [1, 5000]) {
    const bytes = `new Uint8Array(${length}).fill(0x41)`
    for (const source of [bytes, `${bytes}.buffer`, `new DataView(${bytes}.buffer)`]) {
      assert.equal(new TextDecoder().decode(runInNewContext(source)), 'A'.repeat(length))
    }
  }
})

test("encodeInto writes into another realm's array", () => {
  const destination = runInNewContext('new Uint8Array(100)')
  assert.equal(new TextEncoder().encodeInto('A'.repeat(200), destination).written, 100)
  assert.equal(destination[99], 0x41)
})

test('a Buffer from the pool is read within its bounds, and not kept', () => {
  const decoder = new TextDecoder()
  const chunk = Buffer.from('41e282', 'hex')
  assert.equal(decoder.decode(chunk, { stream: true }), 'A')
  chunk.fill(0)
  assert.equal(decoder.decode(Buffer.of(0xac)), '€')
})

test("the charset codecs read and fill another realm's arrays", () => {
  const bytes = 'Uint8Array.of(0xef, 0xbb, 0xbf, 0x41, 0xff)'
  for (const source of [bytes, `${bytes}.buffer`, `new DataView(${bytes}.buffer)`]) {
    const decoder = charsets.createCharsetDecoder({ malformed: (bad) => `${bad.bytes}` })
    assert.equal(decoder.decode(runInNewContext(source)), 'A255')
    assert.equal(charsets.detectCharset(runInNewContext(source)).charset, 'utf-8')
  }
  const field = runInNewContext('new Uint8Array(1)')
  assert.equal(charsets.createCharsetEncoder(850).encodeInto('éa', field).read, 1)
  assert.equal(field[0], 0x82)
})
