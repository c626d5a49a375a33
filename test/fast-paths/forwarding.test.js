// React Native's build beside a stand-in for the TextDecoder of the newest Hermes. The behaviour
// tests meet the real one in `npm run test:engines -- hermes260318099`.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { TextDecoder as Exact } from 'web-encoding-polyfill'
import { referenceDecode, referenceEncode } from '../reference/reference.js'
import { bundleOf } from '../support/bare-engine.js'
import { concat, hex, thrown } from '../support/bytes.js'
import { decodeChunks, edgeBytes } from '../support/compare.js'
import { HOSTILE_KINDS, innerCopy } from '../support/hostile-arrays.js'
import { asBuiltIn, contextLike } from './engines.js'

const bundle = bundleOf(`import { TextDecoder } from 'web-encoding-polyfill/encoding'
  globalThis.Ours = TextDecoder`)

const FORWARDED = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1253']

const faithfully = (decoder, input, options) => decoder.decode(input, options)

/** Our class beside a built-in that decodes by `behave`, and a log of the built-in's calls. */
function besideBuiltIn(behave = faithfully) {
  const calls = []
  function TextDecoder(label, options) {
    this.exact = new Exact(label, options)
  }
  TextDecoder.prototype.decode = asBuiltIn(function (input, options) {
    calls.push({ length: input.byteLength, stream: !!options?.stream })
    return behave(this.exact, input, options)
  })
  return { Ours: contextLike('hermes260318099', { TextDecoder })(`${bundle};Ours`), calls }
}

const bytesOf = (id, text) => Uint8Array.from(referenceEncode(id, text).bytes)

test('every chunk of a stream goes to the engine as it is, wherever it is cut', () => {
  const { Ours, calls } = besideBuiltIn()
  for (const id of FORWARDED) {
    const text = id.startsWith('utf') ? '\ufeffa😀\ufeffb' : 'aαβ'
    const bytes = bytesOf(id, id.startsWith('utf') ? `\ufeff${text}` : text)
    for (const fatal of [false, true]) {
      const decoder = new Ours(id, { fatal })
      for (let cut = 0; cut <= bytes.length; cut++) {
        assert.equal(decodeChunks(decoder, [bytes.subarray(0, cut), bytes.subarray(cut)]), text)
        assert.deepEqual(calls.slice(-2), [
          { length: cut, stream: true },
          { length: bytes.length - cut, stream: false },
        ])
      }
    }
  }
})

test('a multi-byte encoding never does', () => {
  const { Ours, calls } = besideBuiltIn()
  assert.equal(new Ours('shift_jis').decode(hex('82 A0')), 'あ')
  assert.deepEqual(calls, [])
})

test('two streams at once each have a decoder of their own', () => {
  const { Ours } = besideBuiltIn()
  const [first, second] = [new Ours(), new Ours()]
  first.decode()
  first.decode(hex('E2 82'), { stream: true })
  assert.equal(second.decode(hex('41 C3'), { stream: true }), 'A')
  assert.equal(first.decode(hex('AC')) + second.decode(hex('A9')), '€é')
})

const outcomeOf = (action) => {
  try {
    return action()
  } catch ({ name, code, offset }) {
    return { name, code, offset }
  }
}

const anyCalls = fc.constantFrom(...FORWARDED).chain((id) => {
  const piece = fc.oneof(
    fc.constantFrom(...edgeBytes(id)).map((byte) => [byte]),
    fc.constantFrom(...'aα\ufeff€😀').map((text) => referenceEncode(id, text).bytes),
  )
  const call = fc.record({
    length: fc.nat(6),
    stream: fc.nat(9).map(Boolean),
    breaksEngine: fc.nat(7).map((chance) => chance === 0),
  })
  return fc.record({
    id: fc.constant(id),
    bytes: fc.array(piece, { minLength: 4, maxLength: 20 }).map((pieces) => concat(...pieces)),
    calls: fc.array(call, { minLength: 4, maxLength: 16 }),
    options: fc.record({ fatal: fc.boolean(), ignoreBOM: fc.boolean() }),
  })
})

test('each call gives our result or our error, even if the engine starts to throw', () => {
  let isBroken = false
  const { Ours } = besideBuiltIn((...args) => {
    if (isBroken) throw new Error('The engine has broken')
    return faithfully(...args)
  })
  for (const id of FORWARDED) for (const fatal of [false, true]) new Ours(id, { fatal }).decode()

  const property = fc.property(anyCalls, ({ id, bytes, calls, options }) => {
    const [ours, exact] = [new Ours(id, options), new Exact(id, options)]
    let at = 0
    for (const { length, stream, breaksEngine } of calls) {
      isBroken = breaksEngine
      const chunk = bytes.slice(at, (at += length))
      const expected = outcomeOf(() => exact.decode(chunk, { stream }))
      assert.deepEqual(
        outcomeOf(() => ours.decode(chunk, { stream })),
        expected,
      )
      // A caller may reuse its array.
      chunk.fill(0)
    }
    const whole = new Ours(id, { ignoreBOM: true }).decode(bytes)
    assert.equal(whole, referenceDecode(id, bytes).text)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('the engine never sees an argument that it might convert differently', () => {
  const { Ours } = besideBuiltIn((decoder, input, options) => {
    assert.equal(Object.prototype.toString.call(input), '[object ArrayBuffer]')
    assert.ok(options === undefined || options.stream === true)
    seen = decoder.decode(input, options)
    return seen
  })
  let seen
  const shared = new Uint8Array(new SharedArrayBuffer(2)).fill(0x41)
  const hostile = Object.values(HOSTILE_KINDS).map((make) => make(innerCopy(hex('41 41'))))
  const other = [new DataView(hex('41 41').buffer), Uint16Array.of(0x4141), hex('41 41').buffer]
  for (const input of [shared, shared.buffer]) assert.equal(new Ours().decode(input), 'AA')
  for (const input of [...other, ...hostile]) {
    const decoder = new Ours()
    decoder.decode()
    // The second call is in the middle of a stream, which has a shorter way to the engine.
    for (const _ of [1, 2]) {
      seen = undefined
      assert.equal(decoder.decode(input, { stream: 'yes' }), 'AA')
      assert.equal(seen, 'AA')
    }
  }
  assert.equal(thrown(() => new Ours().decode(null)).code, 'ERR_INVALID_ARG_TYPE')
})

test('a detached chunk is empty, and the stream goes on', () => {
  const decoder = new (besideBuiltIn().Ours)()
  const detached = hex('41')
  structuredClone(detached.buffer, { transfer: [detached.buffer] })
  assert.equal(decodeChunks(decoder, [hex('E2 82'), detached, hex('AC')]), '€')
})

/** For each fault: the engine's behaviour, and the encodings in which it shows. */
const FAULTS = {
  'ignores "stream"': [(decoder, input) => decoder.decode(input), FORWARDED.slice(0, 3)],
  'ignores "ignoreBOM"': [
    (...args) => faithfully(...args).replace('\ufeff', ''),
    FORWARDED.slice(0, 3),
  ],
  'drops an unfinished end': [
    (decoder, input, options) => {
      const text = decoder.decode(input, { stream: true })
      if (!options) outcomeOf(() => decoder.decode())
      return text
    },
    FORWARDED.slice(0, 3),
  ],
  'has one wrong byte': [(...args) => faithfully(...args).replace('ώ', '?'), ['windows-1253']],
}

for (const [fault, [behave, ids]] of Object.entries(FAULTS)) {
  test(`an engine that ${fault} is not used`, () => {
    const { Ours, calls } = besideBuiltIn(behave)
    for (const id of ids) {
      assert.equal(new Ours(id).decode(bytesOf(id, 'ώ'.repeat(999))), 'ώ'.repeat(999))
      assert.ok(calls.length > 0 && calls.every(({ length }) => length < 999))
    }
  })
}

test('an engine that ignores "fatal" is used only by decoders that replace', () => {
  const lenient = new WeakMap()
  const { Ours, calls } = besideBuiltIn((decoder, input, options) => {
    if (!lenient.has(decoder)) {
      lenient.set(decoder, new Exact(decoder.encoding, { ignoreBOM: true }))
    }
    return lenient.get(decoder).decode(input, options)
  })
  for (const id of FORWARDED) {
    const bytes = concat(bytesOf(id, 'a'.repeat(300)), hex('FF'))
    assert.equal(thrown(() => new Ours(id, { fatal: true }).decode(bytes)).offset, bytes.length - 1)
    assert.notEqual(calls.at(-1).length, bytes.length)
    new Ours(id).decode(bytes)
    assert.equal(calls.at(-1).length, bytes.length)
  }
})

test('an engine that is wrong only until it has streamed is not trusted', () => {
  const hasStreamed = new WeakSet()
  // Node 20 reads windows-1252 as Latin-1 in this way.
  const { Ours } = besideBuiltIn((decoder, input, options) => {
    if (options?.stream) hasStreamed.add(decoder)
    const text = faithfully(decoder, input, options)
    return hasStreamed.has(decoder) ? text : text.replace('€', '\x80')
  })
  assert.equal(new Ours('windows-1252').decode(hex('80')), '€')
})
