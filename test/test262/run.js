// `npm run test262 -- [--copy FOLDER]`
import { parseArgs } from 'node:util'
import { runInContext } from 'node:vm'
import { TARGETS } from '../../scripts/build/bundle.js'
import { fail } from '../../scripts/lib/project.js'
import { copyOf } from '../../scripts/lib/suite-copy.js'
import { findTests } from './find-tests.js'
import { realmFactory } from './realm.js'
import { TEST262 } from './upstream.js'

const TIMEOUT_MS = 10_000

/** The features that a test may need and Node may lack. Any other is taken to be there. */
const HAS_FEATURE = { 'immutable-arraybuffer': 'transferToImmutable' in ArrayBuffer.prototype }

const { values: options } = parseArgs({
  options: { copy: { type: 'string', default: TEST262.defaultCopy } },
})
const copy = copyOf(TEST262, options.copy)
if (copy.absence) fail(copy.absence)
console.log(`${copy.describe()}, on Node ${process.versions.node}`)

const tests = findTests(options.copy).filter(({ file, features }) => {
  const lacking = features.find((feature) => HAS_FEATURE[feature] === false)
  if (lacking) console.log(`SKIPPED ${file}: this Node has no ${lacking}`)
  return !lacking
})
if (tests.length === 0) fail('There is no test to run')

function run({ harness, script, unsupported }, mode, realm) {
  if (unsupported.length > 0) throw new Error(`The runner cannot honour "${unsupported}"`)
  const prologue = mode === 'strict' ? "'use strict';" : ''
  for (const { path, code } of [...harness, script]) {
    runInContext(prologue + code, realm, { filename: path, timeout: TIMEOUT_MS })
  }
}

for (const platform of TARGETS) {
  const createRealm = realmFactory(platform)
  const runs = tests.flatMap((test) => test.modes.map((mode) => ({ test, mode })))
  let passed = 0
  for (const { test, mode } of runs) {
    try {
      run(test, mode, createRealm())
      passed++
    } catch (error) {
      console.log(`FAIL ${platform} ${test.file} (${mode}): ${error}`)
      process.exitCode = 1
    }
  }
  const verdict = passed === runs.length ? 'passed' : 'FAILED'
  console.log(
    `${platform.padEnd(7)} ${passed} of ${runs.length} runs of ${tests.length} files: ${verdict}`,
  )
}
