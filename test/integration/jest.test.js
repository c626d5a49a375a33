import assert from 'node:assert/strict'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { jestConfig } from './snippets.js'
import { createApp, specifiers } from './support/app.js'
import { toolPath } from './support/tools.js'
import { USER_TEST_COUNT, USER_TESTS } from './support/user-tests.js'

const app = createApp('fast-png', 'tweetnacl')
const environment = 'jest-environment-jsdom'
symlinkSync(toolPath(environment), join(app.folder, 'node_modules', environment), 'junction')

app.write({
  'user.test.js': `
    const vm = require('node:vm')
    const png = require('fast-png')
    const nacl = require('tweetnacl')
    const { createEncoder } = require('web-encoding-polyfill')
    const encodingBrowser = require('web-encoding-polyfill/encoding-browser')
    ${USER_TESTS}`,
  'entries.test.js': `test.each(${JSON.stringify(specifiers)})('%s', (path) => void require(path))`,
  'alone.test.js': `
    const { TextDecoder } = require('web-encoding-polyfill/encoding-browser')
    test('decodes', () => {
      expect(globalThis.TextDecoder).toBe(undefined)
      expect(new TextDecoder('sjis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ')
    })`,
  'streams.test.js': `
    test('pipes', async () => {
      const { readable, writable } = new TextEncoderStream()
      writable.getWriter().write('€')
      const reader = readable.pipeThrough(new TextDecoderStream()).getReader()
      expect((await reader.read()).value).toBe('€')
    })`,
  // Prints nothing itself, so whatever is on stderr is ours.
  'quiet-reporter.js': `module.exports = class {
    onTestResult(_, { console: logs = [] }) { for (const { message } of logs) console.error(message) }
    onRunComplete(_, results) { console.log(JSON.stringify(results)) }
  }`,
})

function runJest(config, ...files) {
  app.write({ 'jest.config.js': config })
  const { stdout, stderr } = app.spawn(process.execPath, [
    toolPath('jest/bin/jest.js'),
    '--verbose=false',
    '--no-watchman',
    '--runInBand',
    `--cacheDirectory=${join(app.folder, '.cache')}`,
    ...files,
    '--reporters=./quiet-reporter.js',
  ])
  assert.equal(stderr, '')
  const { numPassedTests, testResults } = JSON.parse(stdout)
  return {
    passed: numPassedTests,
    failures: testResults.flatMap(({ failureMessage }) => failureMessage ?? []),
  }
}

const WITHOUT_US = "module.exports = { testEnvironment: 'jsdom' }"

for (const name of ['jsdom', 'node']) {
  test(`setupFiles is the whole set-up in Jest's ${name} environment`, () => {
    const result = runJest(jestConfig.replace('jsdom', name), 'user.test', 'entries.test')
    assert.deepEqual(result, { passed: USER_TEST_COUNT + specifiers.length, failures: [] })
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
