// For each engine: how to run tests on it, the build that its users get, and the built-ins that
// this build should delegate to, unless they are `faulty`. test/settings/engine.test.js holds the
// engine to the build and the built-ins, unless `check` names another file for that.
import { LOWERING_BY_MODULE, REACT_NATIVE_RESOLUTION } from '../lib/hermes.js'
import { inBrowser, inShell, inWorkerd } from './run-bundled.js'
import { onFloor } from './run-on-floor.js'
import { withExodusTest, withOwnRunner } from './run-unbundled.js'

const BOTH = ['TextDecoder', 'TextEncoder']

const BROWSER = { platform: 'browser' }
const WORKER = { platform: 'browser', conditions: ['workerd', 'worker'] }
const BARE = { platform: 'neutral', mainFields: ['module', 'main'] }
const REACT_NATIVE = { ...REACT_NATIVE_RESOLUTION, ...LOWERING_BY_MODULE }

// The node build decodes with node:buffer, not with the global class.
const server = (run) => ({ run, build: 'node', builtIns: ['TextEncoder'] })

const bun = server(withExodusTest('bun'))

// @exodus/test's deno:pure reports success without running a node:test file's tests.
const deno = server(
  withOwnRunner([
    'test',
    '--allow-read',
    '--allow-env',
    '--no-check',
    '--no-lock',
    '--reporter=tap',
  ]),
)

const hermes = inShell(REACT_NATIVE, ['-w'])

export const SETTINGS = {
  node10: { run: onFloor, build: 'web', builtIns: [], check: 'test/settings/floor.test.js' },
  // @exodus/test passes a flag that Node 18 refuses.
  node18: server(withOwnRunner(['--test', '--test-reporter=tap'])),
  node20: server(withExodusTest('node')),
  node24: server(withExodusTest('node')),
  node26: server(withExodusTest('node')),
  bun,
  deno,
  // test/engines/package.json pins these to releases whose built-ins give wrong results that the
  // probes must notice. Deno 2.5.7 no longer does.
  'bun1.1': { ...bun, faulty: ['TextEncoder'] },
  'bun1.2': { ...bun, faulty: ['TextEncoder'] },
  'deno2.5': deno,
  hermes: { run: hermes, build: 'react-native', builtIns: [] },
  hermesV1: { run: hermes, build: 'react-native', builtIns: ['TextEncoder'] },
  hermes260318099: { run: hermes, build: 'react-native', builtIns: BOTH },
  chromium: { run: inBrowser(BROWSER), build: 'web', builtIns: BOTH },
  firefox: { run: inBrowser(BROWSER), build: 'web', builtIns: BOTH },
  jsc: { run: inShell(BARE), build: 'web', builtIns: [] },
  quickjs: { run: inShell(BARE), build: 'web', builtIns: [] },
  workerd: { run: inWorkerd(WORKER), build: 'web', builtIns: BOTH },
}
