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
})

function runVitest(config, pool) {
  app.write({ 'vitest.config.mjs': config })
  const args = [toolPath('vitest/vitest.mjs'), 'run', `--pool=${pool}`, '--reporter=json']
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
