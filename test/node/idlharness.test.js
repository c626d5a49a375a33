// WPT's idlharness over the Standard's IDL. wpt-runner ships it, so this needs no copy of WPT.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { problemsOf } from '../../wpt/lib/judge.js'
import { runTests } from '../../wpt/lib/run-tests.js'
import { OURS } from '../../wpt/settings.js'

const INTERFACES = ['TextDecoder', 'TextEncoder', 'TextDecoderStream', 'TextEncoderStream']

// This file runs with built-ins and again without; each time takes the builds that suit it.
const settings = Object.entries(OURS).filter(
  ([, { removesBuiltIns = false }]) => removesBuiltIns === !globalThis.TextDecoder,
)
assert.notDeepEqual(settings, [])

async function runIdlharness(setting) {
  const tests = [{ file: 'idlharness.any.js' }]
  for await (const outcome of runTests(join(root, 'wpt/own'), tests, setting)) return outcome
}

for (const [name, setting] of settings) {
  test(`the interfaces match their IDL: ${name}`, { timeout: 120_000 }, async () => {
    const outcome = await runIdlharness(setting)
    assert.deepEqual(problemsOf(outcome), [])
    for (const type of INTERFACES) {
      assert.ok(outcome.passed.includes(`${type} must be primary interface of new ${type}()`), type)
    }
  })
}
