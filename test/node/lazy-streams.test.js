// Node loads its web streams on demand, and importing a polyfill must not be that demand.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { describe, test } from 'node:test'
import { engines } from '../../scripts/lib/engines.js'
import { root } from '../../scripts/lib/project.js'
import { env } from '../support/project.js'

const PRELUDE = `
  const hasLoaded = () => process.moduleLoadList.some((id) => id.includes('webstreams/readablestream'))
  const isNodes = (name) => globalThis[name] === process.getBuiltinModule('stream/web')[name]
  const describe = (name) => Object.getOwnPropertyDescriptor(globalThis, name)
  const polyfill = (entry = 'polyfill') => import('web-encoding-polyfill/' + entry)`

for (const engine of ['node20']) {
  const { path, absence } = engines[engine]
  if (absence) console.log(`SKIPPED: lazy streams on ${engine}: ${absence}`)

  function run(source) {
    const args = ['--input-type=module', '--eval', `${PRELUDE}\n${source}`]
    return execFileSync(path, args, { cwd: root, env, encoding: 'utf8' }).trim()
  }

  describe(engine, { skip: !!absence }, () => {
    for (const entry of ['polyfill', 'polyfill-lite']) {
      test(`${entry} loads no streams until one is read, and then keeps Node's right class`, () => {
        const source = `await polyfill('${entry}')
          console.log(hasLoaded(), isNodes('TextDecoderStream'), isNodes('TextEncoderStream'))
          const { writable, enumerable, configurable } = describe('TextEncoderStream')
          console.log(writable, enumerable, configurable)`
        assert.equal(run(source), 'false false true\ntrue false true')
      })
    }

    test('a class that is assigned before the first read stays', () => {
      const source = `await polyfill()
        const { get } = describe('TextEncoderStream')
        globalThis.TextEncoderStream = 'mine'
        console.log(get().name, TextEncoderStream, describe('TextEncoderStream').writable)`
      assert.equal(run(source), 'TextEncoderStream mine true')
    })

    test('the class can be read after its property is locked', () => {
      const source = `await polyfill()
        Object.defineProperty(globalThis, 'TextEncoderStream', { configurable: false })
        console.log(isNodes('TextEncoderStream'))`
      assert.equal(run(source), 'true')
    })

    test("Node's class is replaced if it would not pipe into the global streams", () => {
      const source = `globalThis.TransformStream = (await import('web-streams-polyfill')).TransformStream
        await polyfill()
        console.log(new TextEncoderStream().readable instanceof new TransformStream().readable.constructor)`
      assert.equal(run(source), 'true')
    })

    test('a class that was there first is replaced if wrong, and kept if right', () => {
      const wrong = `globalThis.TextEncoderStream = class {}
        await polyfill()
        console.log(new TextEncoderStream().encoding)`
      assert.equal(run(wrong), 'utf-8')
      const right = `globalThis.TextEncoderStream = class Mine extends TextEncoderStream {}
        await polyfill()
        console.log(TextEncoderStream.name)`
      assert.equal(run(right), 'Mine')
    })

    test("a right class is kept beside another polyfill's TextEncoder", () => {
      const source = `const { TextEncoder, TextEncoderStream: Stream } = await polyfill('encoding')
        Object.assign(globalThis, { TextEncoder, TextEncoderStream: Stream })
        await polyfill()
        console.log(TextEncoderStream === Stream)`
      assert.equal(run(source), 'true')
    })

    test('a refusal changes nothing', () => {
      const source = `Object.defineProperty(globalThis, 'TextDecoder', {
          value: TextDecoder, writable: false, configurable: false })
        await polyfill().catch((error) => console.log(error.name))
        console.log(isNodes('TextDecoderStream'), isNodes('TextEncoderStream'))`
      assert.equal(run(source), 'TypeError\ntrue true')
    })

    test('a second copy finds all four classes right', () => {
      const source = `await polyfill()
        const require = process.getBuiltinModule('module').createRequire(process.cwd() + '/')
        const report = require('web-encoding-polyfill/install').install()
        console.log(Object.values(report).map(({ status }) => status).join(), isNodes('TextEncoderStream'))`
      assert.equal(run(source), 'kept,kept,kept,kept true')
    })
  })
}
