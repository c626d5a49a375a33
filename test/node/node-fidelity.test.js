// Our classes replace Node's, so what people rely on in Node's must hold for ours.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import util from 'node:util'
import { TextDecoder, TextEncoder } from 'web-encoding-polyfill'

const show = (value) => util.inspect(value, { colors: false })

test('an instance prints with its attributes', () => {
  assert.equal(
    show(new TextDecoder('sjis', { fatal: true })),
    "TextDecoder { encoding: 'shift_jis', fatal: true, ignoreBOM: false }",
  )
  assert.equal(show(new TextEncoder()), "TextEncoder { encoding: 'utf-8' }")
})

test('printing what only inherits from a class does not throw', () => {
  assert.equal(show(Object.create(TextDecoder.prototype)), 'TextDecoder {}')
  assert.match(show(TextDecoder.prototype), /decode/)
})

const MISTAKES = {
  ERR_INVALID_ARG_TYPE: [
    (classes) => new classes.TextDecoder().decode('a'),
    (classes) => new classes.TextDecoder().decode(new Uint8Array(), 1),
    (classes) => new classes.TextDecoder('utf-8', 1),
    (classes) => new classes.TextEncoder().encodeInto('a', []),
  ],
  ERR_INVALID_THIS: [
    (classes) => classes.TextDecoder.prototype.decode.call({}),
    (classes) => Reflect.get(classes.TextDecoder.prototype, 'fatal', {}),
    (classes) => classes.TextEncoder.prototype.encode.call(undefined),
  ],
}

for (const [code, mistakes] of Object.entries(MISTAKES)) {
  test(`errors have the code ${code}`, () => {
    for (const mistake of mistakes) {
      assert.throws(() => mistake({ TextDecoder, TextEncoder }), { name: 'TypeError', code })
    }
  })
}
