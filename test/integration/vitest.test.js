import assert from 'node:assert/strict'
import { test } from 'node:test'
import { vitestConfig } from './snippets.js'
import { createApp } from './support/app.js'
import { toolPath } from './support/tools.js'
import { USER_TEST_COUNT, USER_TESTS } from './support/user-tests.js'

const app = createApp('fast-png', 'tweetnacl')

app.write({
  'user.test.mjs': `
    import vm from 'node:vm'
    import * as png from 'fast-png'
    import nacl from 'tweetnacl'
    import { expect, test } from 'vitest'
    import { createEncoder } from 'web-encoding-polyfill'
    import * as encodingBrowser from 'web-encoding-polyfill/encoding-browser'
    ${USER_TESTS}`,
  'pipes.test.mjs': `
    import { expect, test } from 'vitest'
    test('pipes', async () => {
      const { readable, writable } = new TextEncoderStream()
      writable.getWriter().write('€')
      const reader = readable.pipeThrough(new TextDecoderStream()).getReader()
      expect((await reader.read()).value).toBe('€')
    })`,
})

function runVitest(config, pool, file = 'user.test') {
  app.write({ 'vitest.config.mjs': config })
  const args = [toolPath('vitest/vitest.mjs'), 'run', file, `--pool=${pool}`, '--reporter=json']
  const { stdout, stderr } = app.spawn(process.execPath, args)
  assert.equal(stderr, '')
  const { numPassedTests, testResults } = JSON.parse(stdout)
  const failures = testResults.flatMap(({ message, assertionResults }) => [
    ...(message ? [message] : []),
    ...assertionResults
      .filter(({ status }) => status !== 'passed')
      .map(({ title, failureMessages }) => `${title}: ${failureMessages}`),
  ])
  return { passed: numPassedTests, failures }
}

// The first copies jsdom's globals onto Node's; the second runs the tests in jsdom's own realm.
for (const pool of ['forks', 'vmForks']) {
  test(`setupFiles is the whole set-up for Vitest with jsdom, in the ${pool} pool`, () => {
    assert.deepEqual(runVitest(vitestConfig, pool), { passed: USER_TEST_COUNT, failures: [] })
  })
}

test('without the set-up, the same tests fail', () => {
  const { failures } = runVitest("export default { test: { environment: 'jsdom' } }", 'vmForks')
  assert.match(failures.join(), /of this realm|Text(De|En)coder is not defined/)
})

// There the global TransformStream is Node's stream.Transform.
const happyDomConfig = vitestConfig.replace('jsdom', 'happy-dom')

test('polyfill-streams gives happy-dom streams that pipe, in the vmThreads pool', () => {
  const config = happyDomConfig.replace('/polyfill', '/polyfill-streams')
  assert.deepEqual(runVitest(config, 'vmThreads', 'pipes.test'), { passed: 1, failures: [] })
})

test('without polyfill-streams, a stream class there says what to import', () => {
  const { failures } = runVitest(happyDomConfig, 'vmThreads', 'pipes.test')
  assert.match(failures.join(), /import 'web-encoding-polyfill\/polyfill-streams'/)
})
