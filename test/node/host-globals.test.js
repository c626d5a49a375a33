// Hosts give the web's names to other things, and to stubs that throw.
import assert from 'node:assert/strict'
import { Transform, Writable } from 'node:stream'
import { test } from 'node:test'
import { bareEngine, bundleOf } from '../support/bare-engine.js'

const exposing = (entry) =>
  bundleOf(`import * as ours from 'web-encoding-polyfill/${entry}'\nglobalThis.ours = ours`)

function engineWith(globals, entry) {
  const run = bareEngine()
  Object.defineProperties(run('globalThis'), Object.getOwnPropertyDescriptors(globals))
  run(exposing(entry))
  return run
}

function unsupported() {
  throw new Error('Not supported in this runtime')
}

const IMPOSTORS = {
  "Node's stream.Transform": { TransformStream: Transform, WritableStream: Writable },
  'a stub that throws': { TransformStream: unsupported },
  'no function': { TransformStream: {} },
  'a getter that throws': Object.defineProperty({}, 'TransformStream', {
    get: unsupported,
    configurable: true,
  }),
}

for (const [kind, globals] of Object.entries(IMPOSTORS)) {
  test(`a TransformStream that is ${kind} counts as missing`, () => {
    const advice = /TransformStream is missing: import '.*polyfill-streams'/
    assert.throws(() => engineWith(globals, 'polyfill-lite')('new TextDecoderStream()'), advice)
    assert.throws(() => engineWith(globals, 'streams')('new ours.HexEncoderStream()'), advice)
  })

  test(`polyfill-streams replaces a TransformStream that is ${kind}`, async () => {
    const text = await engineWith(
      globals,
      'polyfill-streams',
    )(`new Promise((write) => {
      new ReadableStream({ start: (controller) => controller.enqueue(Uint8Array.of(0xe9)) })
        .pipeThrough(new TextDecoderStream('latin1'))
        .pipeTo(new WritableStream({ write }))
    })`)
    assert.equal(text, 'é')
  })
}

test('the async functions pass over each scheduler that throws', async () => {
  let timeouts = 0
  const counting = (callback) => setTimeout(callback, 0, timeouts++)
  for (const setTimeout of [counting, unsupported]) {
    const globals = { setImmediate: unsupported, MessageChannel: unsupported, setTimeout }
    const text = await engineWith(globals, 'streams')('ours.toBase64Async(new Uint8Array(12e6))')
    assert.ok(text === 'A'.repeat(16e6))
  }
  assert.ok(timeouts > 0)
})

test('atob throws its own kind of error where DOMException is a stub', () => {
  for (const DOMException of [unsupported, class {}]) {
    const run = engineWith({ DOMException }, 'base64')
    assert.throws(() => run("ours.atob('*')"), { name: 'InvalidCharacterError', code: 5 })
  }
})

test('the buffer format says what it needs where Buffer is something else', () => {
  const run = engineWith({ Buffer: {} }, 'hex')
  assert.throws(() => run("ours.fromHex('00', 'buffer')"), /needs a global Buffer/)
})
