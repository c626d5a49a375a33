// jsdom itself needs a TextEncoder as it loads, and one run of this file has removed Node's.
import 'web-encoding-polyfill/polyfill-lite'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Window } from 'happy-dom'
import { JSDOM } from 'jsdom'
import { TextEncoder } from 'web-encoding-polyfill'
import { install } from 'web-encoding-polyfill/install'
import { thrown } from '../support/bytes.js'

const WINDOWS = {
  jsdom: () => new JSDOM('', { runScripts: 'outside-only' }).window,
  'happy-dom': () => new Window(),
}

for (const [name, createWindow] of Object.entries(WINDOWS)) {
  test(`${name}: arrays, errors and prototypes belong to the window`, async () => {
    const window = createWindow()
    assert.notEqual(window.Uint8Array, Uint8Array)
    window.TextEncoder = TextEncoder
    assert.equal(install(window).TextEncoder.failedProbe, 'realm')

    for (const length of [0, 1, 100, 100_000]) {
      assert.ok(new window.TextEncoder().encode('é'.repeat(length)) instanceof window.Uint8Array)
    }
    const fatal = new window.TextDecoder('utf-8', { fatal: true })
    assert.ok(fatal instanceof window.Object)
    assert.ok(window.TextDecoder instanceof window.Function)
    assert.ok(thrown(() => fatal.decode(Uint8Array.of(0xff))) instanceof window.TypeError)
    assert.ok(thrown(() => fatal.decode('text')) instanceof window.TypeError)
    assert.ok(thrown(() => new window.TextDecoder('utf-7')) instanceof window.RangeError)

    const { readable, writable } = new window.TextEncoderStream()
    writable.getWriter().write('a')
    assert.ok((await readable.getReader().read()).value instanceof window.Uint8Array)
  })
}

test("streams are the window's own, even when it gets them later", () => {
  const window = WINDOWS.jsdom()
  install(window)
  window.eval(
    readFileSync(createRequire(import.meta.url).resolve('web-streams-polyfill/polyfill'), 'utf8'),
  )
  assert.ok(new window.TextDecoderStream().readable instanceof window.ReadableStream)
})
