// `npm test`: every suite, each in every setting. Name suites to run only those.
import { spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { TEST262 } from '../test/test262/upstream.js'
import { WPT } from '../wpt/upstream.js'
import { hermes, NO_HERMES } from './lib/hermes.js'
import { bin, fail, root } from './lib/project.js'
import { copyOf } from './lib/suite-copy.js'

const exodusTest = (args, env) => () =>
  spawnSync(bin('exodus-test'), args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  })

const publicSuite = (suite, runner) => ({
  skip: copyOf(suite).absence,
  run: () => spawnSync(process.execPath, [runner], { cwd: root, stdio: 'inherit' }),
})

const LIBRARY_TESTS = ['test/behaviour/*.test.js', 'test/node/*.test.js']

const SUITES = {
  node: { run: exodusTest(LIBRARY_TESTS) },
  'no-natives': {
    run: exodusTest(LIBRARY_TESTS, {
      NODE_OPTIONS: '--conditions=browser --import=./test/support/remove-natives.js',
    }),
  },
  hermes: {
    skip: !hermes && NO_HERMES,
    run: exodusTest(['--engine=hermes:bundle', LIBRARY_TESTS[0]], {
      PATH: dirname(hermes ?? '') + delimiter + process.env.PATH,
    }),
  },
  floor: { run: exodusTest(['test/floor/*.test.js']) },
  wpt: publicSuite(WPT, 'wpt/run.js'),
  'wpt-tools': { run: exodusTest(['test/wpt/*.test.js']) },
  test262: publicSuite(TEST262, 'test/test262/run.js'),
  'test262-tools': { run: exodusTest(['test/test262/*.test.js']) },
  command: { run: exodusTest(['test/cli/*.test.js']) },
  docs: { run: exodusTest(['test/docs/*.test.js']) },
  lint: { run: exodusTest(['test/lint/*.test.js']) },
  package: { run: exodusTest(['test/package/*.test.js']) },
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
const outcomes = names.map((name) => {
  const suite =
    SUITES[name] ?? fail(`No suite "${name}". There are: ${Object.keys(SUITES).join(', ')}`)
  if (suite.skip) return `SKIPPED: ${suite.skip}`
  console.log(`\n=== ${name} ===`)
  return suite.run().status === 0 ? 'passed' : 'FAILED'
})

console.log()
names.forEach((name, at) => console.log(`${name.padEnd(14)} ${outcomes[at]}`))
if (outcomes.includes('FAILED')) process.exitCode = 1
