// Shows that the suite without built-ins is not the Node suite over again.
import assert from 'node:assert/strict'
import { test } from 'node:test'

test("the package resolves to its web build, which does not use Node's Buffer", () => {
  assert.match(import.meta.resolve('web-encoding-polyfill'), /dist\/esm\/web\//)
})

test('the built-ins that it would delegate to are gone', () => {
  for (const name of ['TextDecoder', 'TextEncoder', 'WebAssembly', 'btoa']) {
    assert.ok(!(name in globalThis), name)
  }
  assert.ok(!('toWellFormed' in String.prototype))
  assert.ok(!('fromBase64' in Uint8Array) && !('toHex' in Uint8Array.prototype))
})
