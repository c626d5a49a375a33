// Each test gets a process or a context of its own, since importing these entries changes globals.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import { TextDecoder as NodeDecoder } from 'node:util'
import { root } from '../../scripts/lib/project.js'
import { bareEngine, bundleOf } from '../support/bare-engine.js'
import { env } from '../support/project.js'

function inProcess(source) {
  const args = ['--input-type=module', '--eval', source.replaceAll('~', 'web-encoding-polyfill')]
  return execFileSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' }).trim()
}

const bundle = (...entries) =>
  bundleOf(entries.map((entry) => `import 'web-encoding-polyfill/${entry}'`).join('\n'))

const SJIS = "new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))"

/**
 * A decoder that passes for the engine's, logs its calls, and knows UTF-8 and Shift_JIS only.
 * Its UTF-8 is right, unless `spoil` changes the text.
 */
function builtInLike(spoil = (text) => text) {
  return class {
    static calls = []
    constructor(label = 'utf-8', options = {}) {
      if (!['utf-8', 'shift_jis'].includes(label)) throw new RangeError(label)
      this.encoding = label
      const utf8 = new NodeDecoder('utf-8', options)
      this.text = label === 'utf-8' ? (...args) => spoil(utf8.decode(...args)) : () => 'borrowed'
    }
    static {
      this.prototype.decode = new Proxy(function (bytes, options) {
        this.constructor.calls.push(bytes.byteLength)
        return this.text(bytes, options)
      }, {})
    }
  }
}

function engineWith(TextDecoder) {
  const run = bareEngine()
  run('globalThis').TextDecoder = TextDecoder
  return run
}

test('on a bare engine, a module that builds a decoder as it loads does load', () => {
  const run = bareEngine()
  run(bundle('polyfill-lite'))
  assert.equal(run("new TextDecoder('latin1').decode(Uint8Array.of(0xe9))"), 'é')
  assert.equal(run("new TextDecoder('big5').encoding"), 'big5')
  assert.throws(() => run(SJIS), /encodings\/shift_jis/)
})

test('an encoding imported after lite reaches the global decoder', () => {
  const run = bareEngine()
  run(bundle('polyfill-lite', 'encodings/shift_jis'))
  assert.equal(run(SJIS), 'あ')
})

test('lite takes nothing away from the decoder that it replaces', () => {
  const run = engineWith(builtInLike())
  run(bundle('polyfill-lite'))
  assert.equal(run("new TextDecoder('ascii').decode(Uint8Array.of(0x80))"), '€')
  assert.equal(run(SJIS), 'borrowed')
  assert.throws(() => run("new TextDecoder('big5').decode()"), /encodings\/big5/)
  run(bundle('polyfill'))
  assert.equal(run(SJIS), 'あ')
})

test("lite streams Shift_JIS through Node's decoder", () => {
  const source = `import '~/polyfill-lite'
    const decoder = new TextDecoder('sjis')
    const chunks = ReadableStream.from([Uint8Array.of(0x82), Uint8Array.of(0xa0)])
    for await (const text of chunks.pipeThrough(new TextDecoderStream('sjis'))) console.log(text)
    console.log(decoder.decode(Uint8Array.of(0x82), { stream: true }) + decoder.decode(Uint8Array.of(0xa0)))`
  assert.equal(inProcess(source), 'あ\nあ')
})

const LONG_UTF8 = "new TextDecoder().decode(new TextEncoder().encode('é'.repeat(500)))"

test('a replaced built-in that is right for UTF-8 still does that work, for a later copy too', () => {
  const BuiltIn = builtInLike()
  const run = engineWith(BuiltIn)
  run(bundle('polyfill'))
  assert.equal(run(LONG_UTF8), 'é'.repeat(500))
  assert.equal(BuiltIn.calls.pop(), 1000)
  run(bundleOf("import * as later from 'web-encoding-polyfill'; globalThis.later = later"))
  run('new later.TextDecoder().decode(new Uint8Array(777))')
  assert.equal(BuiltIn.calls.pop(), 777)
})

test('a built-in that is wrong for UTF-8 is not trusted with it', () => {
  const BuiltIn = builtInLike((text) => text.replace(/\ufffd+/g, '?'))
  const run = engineWith(BuiltIn)
  run(bundle('polyfill'))
  assert.equal(run(LONG_UTF8), 'é'.repeat(500))
  assert.ok(!BuiltIn.calls.includes(1000))
})

test("a built-in that starts to throw, as Safari's does after 2 GiB, costs nothing but speed", () => {
  let isWornOut = false
  const BuiltIn = builtInLike((text) => (isWornOut ? assert.fail() : text))
  const run = engineWith(BuiltIn)
  run(bundle('polyfill'))
  run(LONG_UTF8)
  isWornOut = true
  BuiltIn.calls.length = 0
  assert.equal(run(LONG_UTF8), 'é'.repeat(500))
  assert.ok(BuiltIn.calls.includes(1000), 'It was never asked, so it never threw')
})

test('entries and copies combine in any order, and end in the fullest set', () => {
  const scripts = ['polyfill', 'polyfill-lite', 'polyfill-streams'].map((entry) => bundle(entry))
  for (const order of ['012', '021', '102', '120', '201', '210', '1001221']) {
    const run = bareEngine()
    for (const at of order) run(scripts[at])
    assert.equal(run(SJIS), 'あ')
    assert.ok(run('new TextDecoderStream().readable instanceof ReadableStream'))
  }
})

test('the ES module and the CommonJS copy combine', () => {
  for (const [imported, required] of [
    ['polyfill', 'polyfill-lite'],
    ['polyfill-lite', 'polyfill'],
  ]) {
    const source = `import { createRequire } from 'node:module'
      delete globalThis.TextDecoder
      await import('~/${imported}')
      createRequire(process.cwd() + '/')('~/${required}')
      console.log(${SJIS})`
    assert.equal(inProcess(source), 'あ')
  }
})

test('polyfill-streams leaves the Streams that are there', () => {
  const source = `const before = ReadableStream
    await import('~/polyfill-streams')
    console.log(ReadableStream === before)`
  assert.equal(inProcess(source), 'true')
})

test('importing install changes nothing; installing again unpacks no table', () => {
  const source = `const before = TextDecoder
    const { install } = await import('~/install')
    const unchanged = TextDecoder === before
    // Unpacking an index makes one of these, as the last line shows.
    let arrays = 0
    globalThis.Uint32Array = new Proxy(Uint32Array, {
      construct: (Type, args) => (arrays++, new Type(...args)),
    })
    console.log(unchanged, install({}).TextDecoder.status, (install(), install().TextDecoder.status))
    console.log(arrays, ${SJIS}, arrays > 0)`
  assert.equal(inProcess(source), 'true added kept\n0 あ true')
})

test('on Node, encoding-browser is encoding', () => {
  const source = `import * as browser from '~/encoding-browser'
    import * as full from '~/encoding'
    console.log(browser.TextDecoder === full.TextDecoder)`
  assert.equal(inProcess(source), 'true')
})
