// React Native's build on an engine like Hermes 1.0, which has a decoder of its own.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { referenceDecode, referenceEncode } from '../reference/reference.js'
import { bareEngine, bundleOf } from '../support/bare-engine.js'
import { concat, hex, thrown } from '../support/bytes.js'
import { decodeChunks } from '../support/compare.js'

const bundle = bundleOf(`import { TextDecoder } from 'web-encoding-polyfill/encoding-lite'
  globalThis.ours = { TextDecoder }`)

/** A proxy prints as native code. */
const nativeLike = (action) => new Proxy(action, {})

function decodeRightly(id, bytes, fatal) {
  const { text, errorOffset } = referenceDecode(id, bytes)
  if (fatal && errorOffset !== undefined) throw new TypeError('Bad data')
  return text
}

/** Our exports beside a native decoder that uses `decode`, and the inputs that it decoded. */
function withDecoder(decode = decodeRightly) {
  const inputs = []
  class Native {
    constructor(id, { fatal }) {
      this.id = id
      this.fatal = fatal
    }
  }
  Native.prototype.decode = nativeLike(function (bytes) {
    const text = decode(this.id, bytes, this.fatal)
    inputs.push(bytes.buffer)
    return text
  })
  const run = bareEngine()
  run('globalThis').TextDecoder = Native
  run(bundle)
  return { ...run('ours'), inputs }
}

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be']
const bytesOf = (id, text) => Uint8Array.from(referenceEncode(id, text).bytes)

test('whole input of any length goes to the engine, and loses one BOM', () => {
  const { TextDecoder, inputs } = withDecoder()
  for (const id of UNICODE) {
    for (const fatal of [false, true]) {
      for (const text of ['', 'a', '\ufeffa', 'Да'.repeat(50)]) {
        const bytes = bytesOf(id, `\ufeff${text}`)
        assert.equal(new TextDecoder(id, { fatal }).decode(bytes), text)
        assert.equal(inputs.at(-1), bytes.buffer)
        assert.equal(new TextDecoder(id, { fatal, ignoreBOM: true }).decode(bytes), `\ufeff${text}`)
      }
    }
  }
})

test('a stream keeps its state, wherever it is cut', () => {
  const { TextDecoder } = withDecoder()
  for (const id of UNICODE) {
    const decoder = new TextDecoder(id)
    const bytes = bytesOf(id, '\ufeff\ufeffa😀\ufeffb')
    for (let cut = 0; cut <= bytes.length; cut++) {
      const chunks = [bytes.subarray(0, cut), bytes.subarray(cut)]
      assert.equal(decodeChunks(decoder, chunks), '\ufeffa😀\ufeffb', `${id}, cut at ${cut}`)
    }
  }
})

test('a single-byte chunk goes to the engine, unless an error would need its offset', () => {
  const { TextDecoder, inputs } = withDecoder()
  const chunks = [hex('41 E1'), hex('42 AA'), hex('')]
  assert.equal(decodeChunks(new TextDecoder('windows-1253'), chunks), 'AαB\ufffd')
  assert.ok(inputs.includes(chunks[1].buffer))
  const fatal = new TextDecoder('windows-1253', { fatal: true })
  assert.equal(thrown(() => decodeChunks(fatal, chunks)).offset, 3)
})

test('a fatal decoder tells an error from a U+FFFD in the data', () => {
  const { TextDecoder } = withDecoder()
  for (const id of UNICODE) {
    const decoder = new TextDecoder(id, { fatal: true })
    for (const text of ['a', 'a'.repeat(40), 'a\ufffd', 'Да'.repeat(20)]) {
      const bytes = bytesOf(id, text)
      assert.equal(decoder.decode(bytes), text)
      assert.equal(thrown(() => decoder.decode(concat(bytes, hex('FF')))).offset, bytes.length)
    }
  }
})

test('an engine that ignores "fatal" is not trusted with it', () => {
  const { TextDecoder } = withDecoder((id, bytes) => decodeRightly(id, bytes, false))
  for (const id of [...UNICODE, 'windows-1253']) {
    const bytes = bytesOf(id, 'abc')
    const decoder = new TextDecoder(id, { fatal: true })
    assert.equal(thrown(() => decoder.decode(concat(bytes, hex('FF')))).offset, bytes.length, id)
  }
})

test('an engine that drops the odd last byte of UTF-16 is not trusted', () => {
  const { TextDecoder } = withDecoder((id, bytes, fatal) =>
    decodeRightly(id, bytes, fatal).slice(0, bytes.length % 2 ? -1 : undefined),
  )
  assert.equal(new TextDecoder('utf-16le').decode(hex('41 00 42')), 'A\ufffd')
  assert.equal(new TextDecoder('utf-16be').decode(hex('00 41 42')), 'A\ufffd')
})
