import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as encoding from 'web-encoding-polyfill'
import { hex, needs } from '../support/bytes.js'

const { TextDecoder, TextEncoder } = encoding

const MEMBERS = {
  TextDecoder: ['encoding', 'fatal', 'ignoreBOM', 'decode'],
  TextEncoder: ['encoding', 'encode', 'encodeInto'],
  TextDecoderStream: ['encoding', 'fatal', 'ignoreBOM', 'readable', 'writable'],
  TextEncoderStream: ['encoding', 'readable', 'writable'],
}

for (const [name, members] of Object.entries(MEMBERS)) {
  test(`${name} has the shape of an interface`, () => {
    const { [name]: Interface } = encoding
    assert.deepEqual([Interface.name, Interface.length], [name, 0])
    assert.deepEqual(Object.keys(Interface.prototype), members)
    assert.equal(Interface.prototype[Symbol.toStringTag], name)
    assert.throws(() => Interface(), TypeError)
    assert.throws(() => Interface.prototype.encoding, TypeError)
  })
}

test('operations have their lengths', () => {
  const { encode, encodeInto } = TextEncoder.prototype
  assert.deepEqual(
    [TextDecoder.prototype.decode.length, encode.length, encodeInto.length],
    [0, 0, 2],
  )
})

test('only a true instance is a receiver', () => {
  const decoder = new TextDecoder()
  for (const receiver of [
    undefined,
    1,
    new TextEncoder(),
    Object.create(decoder),
    { ...decoder },
  ]) {
    assert.throws(() => decoder.decode.call(receiver), TypeError)
  }
  assert.throws(() => TextEncoder.prototype.encode.call(decoder), TypeError)
})

test('an instance shows no state, and works frozen', () => {
  const decoder = Object.freeze(new TextDecoder())
  assert.deepEqual(Object.getOwnPropertyNames(decoder), [])
  assert.equal(decoder.decode(hex('C3'), { stream: true }) + decoder.decode(hex('A9')), 'é')
})

test('a subclass works', () => {
  class Shouting extends TextDecoder {
    decode(bytes) {
      return `${super.decode(bytes)}!`
    }
  }
  const decoder = new Shouting('latin1')
  assert.ok(decoder instanceof Shouting)
  assert.equal(decoder.decode(hex('E9')), 'é!')
})

test('arguments are converted in order, before the label is judged', () => {
  const seen = []
  const label = { toString: () => (seen.push('label'), 'nothing'), valueOf: () => 'utf-8' }
  const options = new Proxy({}, { get: (_, key) => void seen.push(key) })
  assert.throws(() => new TextDecoder(label, options), RangeError)
  assert.throws(() => new TextDecoder().decode('text', options), TypeError)
  assert.deepEqual(seen, ['label', 'fatal', 'ignoreBOM'])
})

test('null options are fine; other primitives and Symbols are not', () => {
  assert.equal(new TextDecoder(undefined, null).decode(hex('41'), null), 'A')
  assert.equal(new TextDecoder('utf8', { fatal: 1 }).fatal, true)
  assert.throws(() => new TextDecoder(null), RangeError)
  assert.throws(() => new TextDecoder('utf-8', true), TypeError)
  assert.throws(() => new TextDecoder().decode(hex('41'), ''), TypeError)
  assert.throws(() => new TextDecoder(Symbol('utf-8')), TypeError)
  assert.throws(() => new TextEncoder().encode(Symbol('text')), TypeError)
})

test('decode takes buffers and views, by what they are and not by what they claim', () => {
  const { buffer } = hex('41 42 43 44')
  const liar = Object.defineProperty(new Uint8Array(buffer), 'length', { value: 1 })
  for (const input of [buffer, new DataView(buffer), new Float32Array(buffer), liar]) {
    assert.equal(new TextDecoder().decode(input), 'ABCD')
  }
  const impostor = { [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 1 }
  for (const input of [null, 1, 'A', [0x41], impostor, Object.create(Uint8Array.prototype)]) {
    assert.throws(() => new TextDecoder().decode(input), TypeError)
  }
})

test('encodeInto takes a Uint8Array only', () => {
  for (const destination of [undefined, [], new Uint8ClampedArray(1), new ArrayBuffer(1)]) {
    assert.throws(() => new TextEncoder().encodeInto('a', destination), TypeError)
  }
})

test('shared memory', needs(globalThis.SharedArrayBuffer, 'SharedArrayBuffer'), () => {
  const text = 'é'.repeat(2000)
  const shared = new SharedArrayBuffer(4000)
  assert.equal(new TextEncoder().encodeInto(text, new Uint8Array(shared)).written, 4000)
  assert.equal(new TextDecoder().decode(shared), text)
})

test('resizable buffers', needs(ArrayBuffer.prototype.resize, 'resizable buffers'), () => {
  const buffer = new ArrayBuffer(4, { maxByteLength: 8 })
  new Uint8Array(buffer).fill(0x41)
  const outgrown = new DataView(buffer, 1, 3)
  const shrinking = {
    get stream() {
      return buffer.resize(2)
    },
  }
  assert.equal(new TextDecoder().decode(buffer, shrinking), 'AA')
  assert.equal(new TextDecoder().decode(outgrown), '')
})

test('detached buffers are empty', needs(globalThis.structuredClone, 'structuredClone'), () => {
  const bytes = hex('41 42')
  const views = [bytes, bytes.buffer, new DataView(bytes.buffer), new Uint16Array(bytes.buffer)]
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
  for (const view of views) assert.equal(new TextDecoder().decode(view), '')
  assert.deepEqual(new TextEncoder().encodeInto('a', bytes), { read: 0, written: 0 })

  const decoder = new TextDecoder()
  decoder.decode(hex('C3'), { stream: true })
  assert.equal(decoder.decode(bytes, { stream: true }), '')
  assert.equal(decoder.decode(hex('A9')), 'é')
})
