import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { TextDecoder, TextEncoder } from 'web-encoding-polyfill'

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
