import assert from 'node:assert/strict'
import { test } from 'node:test'
import { jestConfig } from './snippets.js'
import { createApp, nodeSpecifiers } from './support/app.js'
import { jestRunner } from './support/jest.js'
import { USER_TEST_COUNT, USER_TESTS } from './support/user-tests.js'

const app = createApp('fast-png', 'tweetnacl')
const runJest = jestRunner(app, 30)

app.write({
  'user.test.js': `
    const vm = require('vm')
    const png = require('fast-png')
    const nacl = require('tweetnacl')
    const { createEncoder } = require('web-encoding-polyfill')
    const encodingBrowser = require('web-encoding-polyfill/encoding-browser')
    ${USER_TESTS}`,
  'entries.test.js': `test.each(${JSON.stringify(nodeSpecifiers)})('%s', (path) => void require(path))`,
  // Set-up files get the Node build, and tests under jsdom the web build.
  'imports-table.test.js': `
    require('web-encoding-polyfill/encodings/shift_jis')
    test('decodes', () => {
      expect(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ')
    })`,
  'loads-table.test.js': `
    const { loadEncoding } = require('web-encoding-polyfill/load')
    test('decodes once the table is loaded', async () => {
      const decode = () => new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))
      expect(decode).toThrow(/not loaded/)
      await loadEncoding('sjis')
      expect(decode()).toBe('あ')
    })`,
  'imports-family.test.js': `
    const { decodeText, encodeText } = require('web-encoding-polyfill/charsets-lite')
    test('converts once the tables are imported', () => {
      expect(() => encodeText('ü', 'cp850')).toThrow('web-encoding-polyfill/charsets/dos')
      require('web-encoding-polyfill/charsets/dos')
      require('web-encoding-polyfill/encodings/shift_jis')
      expect(encodeText('ü', 'cp850')).toStrictEqual(Uint8Array.of(0x81))
      expect(decodeText(Uint8Array.of(0x82, 0xa0), { charset: 'cp932' })).toBe('あ')
      expect(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ')
      expect(() => new TextDecoder('cp850')).toThrow(RangeError)
    })`,
  'set-up-family.test.js': `
    test('has the family, also after the modules are reset', () => {
      for (let round = 0; round < 2; round++, jest.resetModules()) {
        const { decodeText, encodeText } = require('web-encoding-polyfill/charsets-lite')
        expect(encodeText('ü', 'cp850')).toStrictEqual(Uint8Array.of(0x81))
        expect(decodeText(Uint8Array.of(0x81), { charset: 'cp850' })).toBe('ü')
        expect(() => encodeText('€', 'cp850')).toThrow(TypeError)
      }
    })`,
  'alone.test.js': `
    const { TextDecoder } = require('web-encoding-polyfill/encoding-browser')
    test('decodes', () => {
      expect(globalThis.TextDecoder).toBe(undefined)
      expect(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ')
    })`,
  'settled.test.js': `
    test.each(['TextDecoderStream', 'TextEncoderStream'])('%s is a plain value', (name) => {
      expect(Object.getOwnPropertyDescriptor(globalThis, name)).toHaveProperty('value')
    })`,
  'streams.test.js': `
    test('pipes', async () => {
      const { readable, writable } = new TextEncoderStream()
      writable.getWriter().write('€')
      const reader = readable.pipeThrough(new TextDecoderStream()).getReader()
      expect((await reader.read()).value).toBe('€')
    })`,
})

const WITHOUT_US = "module.exports = { testEnvironment: 'jsdom' }"

for (const name of ['jsdom', 'node']) {
  test(`setupFiles is the whole set-up in Jest's ${name} environment`, () => {
    const result = runJest(jestConfig.replace('jsdom', name), 'user.test', 'entries.test')
    assert.deepEqual(result, { passed: USER_TEST_COUNT + nodeSpecifiers.length, failures: [] })
  })
}

for (const name of ['jsdom', 'node']) {
  test(`no getter is left to load anything at the teardown of Jest's ${name} environment`, () => {
    const result = runJest(jestConfig.replace('jsdom', name), 'settled.test')
    assert.deepEqual(result, { passed: 2, failures: [] })
  })
}

test('without the set-up, the same tests crash under jsdom', () => {
  assert.match(runJest(WITHOUT_US, 'user.test').failures.join(), /Text(De|En)coder is not defined/)
})

test('encoding-browser needs no global under jsdom', () => {
  assert.deepEqual(runJest(WITHOUT_US, 'alone.test'), { passed: 1, failures: [] })
})

test('polyfill-streams gives jsdom streams that pipe', () => {
  const config = jestConfig.replace('/polyfill', '/polyfill-streams')
  assert.deepEqual(runJest(config, 'streams.test'), { passed: 1, failures: [] })
})

for (const version of [29, 30]) {
  test(`in Jest ${version}, a table that a test imports or loads reaches polyfill-lite`, () => {
    const config = jestConfig.replace('/polyfill', '/polyfill-lite')
    const result = jestRunner(app, version)(config, 'imports-table.test', 'loads-table.test')
    assert.deepEqual(result, { passed: 2, failures: [] })
  })
}

for (const [version, environment] of [
  [27, 'jsdom'],
  [29, 'jsdom'],
  [30, 'jsdom'],
  [30, 'node'],
]) {
  const config = jestConfig.replace('jsdom', environment).replace('/polyfill', '/polyfill-lite')
  const run = jestRunner(app, version)
  const place = `Jest ${version}'s ${environment} environment`

  test(`in ${place}, charsets-lite works beside polyfill-lite`, () => {
    assert.deepEqual(run(config, 'imports-family.test'), { passed: 1, failures: [] })
  })

  test(`in ${place}, a family in setupFiles reaches charsets-lite`, () => {
    const withFamily = config.replace(']', ", 'web-encoding-polyfill/charsets/dos']")
    assert.deepEqual(run(withFamily, 'set-up-family.test'), { passed: 1, failures: [] })
  })
}

test('Jest 27, which ignores "exports", takes the same set-up and finds every entry', () => {
  const result = jestRunner(app, 27)(jestConfig, 'user.test', 'entries.test')
  assert.deepEqual(result, { passed: USER_TEST_COUNT + nodeSpecifiers.length, failures: [] })
})
