// Shows that the behaviour tests meet, on this engine, what its users would.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as ours from 'web-encoding-polyfill'

const { EXPECTED_BUILD, EXPECTED_BUILT_INS, FAULTY_BUILT_INS } = process.env
const builtIns = EXPECTED_BUILT_INS.split(',').filter(Boolean)

const CLASSES = ['TextDecoder', 'TextEncoder', 'TextDecoderStream', 'TextEncoderStream']

/** Whether `action` hands the global class's `method` an argument of that length. */
function delegates(className, method, length, action) {
  const { prototype } = globalThis[className]
  const original = prototype[method]
  let seen = false
  prototype[method] = function (...args) {
    seen ||= (args[0].length ?? args[0].byteLength) === length
    return original.apply(this, args)
  }
  try {
    action()
  } finally {
    prototype[method] = original
  }
  return seen
}

test(`the package resolves to its ${EXPECTED_BUILD} build`, () => {
  const path = import.meta.resolve('web-encoding-polyfill')
  // Metro gets CommonJS for `import` too, so that an app holds one copy.
  const format = EXPECTED_BUILD === 'react-native' ? 'cjs' : 'esm'
  assert.ok(path.endsWith(`dist/${format}/${EXPECTED_BUILD}/entries/encoding.js`), path)
})

test('the classes under test are not the global ones', () => {
  for (const name of CLASSES) {
    assert.equal(typeof ours[name], 'function', name)
    assert.ok(ours[name] !== globalThis[name], name)
  }
})

if (builtIns.length === 0) {
  test('the engine is bare: nothing has added a codec to its globals', () => {
    for (const name of [...CLASSES, 'Buffer']) assert.ok(!(name in globalThis), name)
  })
}

const text = 'Да '.repeat(1000)

if (builtIns.includes('TextDecoder')) {
  for (const label of ['utf-8', 'utf-16le', 'utf-16be']) {
    test(`long ${label} goes to the engine's own TextDecoder`, () => {
      const bytes = ours.createEncoder(label).encode(text)
      const decode = () => assert.equal(new ours.TextDecoder(label).decode(bytes), text)
      assert.ok(delegates('TextDecoder', 'decode', bytes.length, decode))
    })
  }
}

if (builtIns.includes('TextEncoder')) {
  const isSound = !FAULTY_BUILT_INS.includes('TextEncoder')
  test(`a line of text ${isSound ? 'goes to' : 'is kept from'} the engine's own TextEncoder`, () => {
    // On Node, longer text goes to a kernel.
    const line = text.slice(0, 120)
    const encoder = new ours.TextEncoder()
    const encode = () => assert.equal(encoder.encode(line).length, 200)
    const encodeInto = () =>
      assert.equal(encoder.encodeInto(line, new Uint8Array(900)).written, 200)
    // The node build's `encode` prefers Buffer, where that is sound.
    if (!isSound || EXPECTED_BUILD !== 'node') {
      assert.equal(delegates('TextEncoder', 'encode', line.length, encode), isSound)
    }
    assert.equal(delegates('TextEncoder', 'encodeInto', line.length, encodeInto), isSound)
  })
}
