// Usage: npm test -- [SUITE]...
//        npm run test:all -- [SUITE]... [--after-quick]
// `npm test` is the quick run: it takes a seeded sample of each sweep, and leaves out the slow
// suites. `--after-quick` leaves out the suites that the quick run has already run whole.
import { spawnSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { delimiter, dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { ICONV_LITE } from '../test/iconv-lite/upstream.js'
import { TEST262 } from '../test/test262/upstream.js'
import { WPT } from '../wpt/upstream.js'
import { hermes, NO_HERMES } from './lib/hermes.js'
import { bin, fail, root } from './lib/project.js'
import { copyOf } from './lib/suite-copy.js'

const { values: options, positionals } = parseArgs({
  options: { all: { type: 'boolean' }, 'after-quick': { type: 'boolean' } },
  allowPositionals: true,
})

const node = (args, env) => () =>
  spawnSync(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, SAMPLE_SWEEPS: options.all ? '0' : '1', ...env },
  })

// Left to itself, the runner keeps one core free.
const exodusTest = (args, env) =>
  node([bin('exodus-test'), '--concurrency', String(availableParallelism()), ...args], env)

const publicSuite = (suite, ...args) => ({ skip: copyOf(suite).absence, run: node(args) })

/** A slow suite runs only a few of its files, unless it is named or `--all` is given. */
const files = ({ few, all }) => (options.all || positionals.length > 0 ? all : few)

const BEHAVIOUR = 'test/behaviour/*.test.js'
const CORE_BEHAVIOUR =
  'test/behaviour/{decoders,encoders,radix,text-streams,install,detect}.test.js'
const LIMITS = 'test/node/limits.test.js'
const LIBRARY = [BEHAVIOUR, 'test/node/*.test.js', `!${LIMITS}`]

// These measure peak memory, or wait for other programs such as Java and the compiler.
const SLOW_FILES =
  'test/node/{reader-memory,mail-peers,charset-peers,idlharness,alias-types,iconv-lite-types}.test.js'

// These make engines of their own, so what the process around them lacks changes nothing.
const OWN_ENGINES = 'test/node/{host-globals,polyfill-entries,secrets}.test.js'

// These run @exodus/bytes or the compiler, which need the built-ins.
const OTHERS_CODE = 'test/node/{alias,alias-types,iconv-lite-types}.test.js'

// This watches Node's own fast paths.
const NODE_FAST_PATHS = 'test/node/mail-fast-paths.test.js'

const NO_BUILT_INS = {
  NODE_OPTIONS: '--conditions=browser --import=./test/support/remove-built-ins.js',
}

const WPT_SAMPLE = ['--only', 'encoding/textdecoder-mistakes']

/** `quick` is how much of a suite `npm test` runs: the whole, a sample, or none. */
const SUITES = {
  node: {
    quick: 'sample',
    run: exodusTest(files({ few: [...LIBRARY, `!${SLOW_FILES}`], all: LIBRARY })),
  },
  'no-built-ins': {
    quick: 'sample',
    run: exodusTest(
      [
        'test/settings/no-built-ins.test.js',
        ...files({
          few: [CORE_BEHAVIOUR, 'test/node/reference-*.test.js'],
          all: [...LIBRARY, `!${OWN_ENGINES}`, `!${OTHERS_CODE}`, `!${NODE_FAST_PATHS}`],
        }),
      ],
      NO_BUILT_INS,
    ),
  },
  hermes: {
    quick: 'sample',
    skip: !hermes && NO_HERMES,
    run: exodusTest(['--engine=hermes:bundle', files({ few: CORE_BEHAVIOUR, all: BEHAVIOUR })], {
      PATH: dirname(hermes ?? '') + delimiter + process.env.PATH,
    }),
  },
  // One file at a time, since with RECORD=1 they all write to one.
  recorded: {
    quick: 'sample',
    run: node([
      ...[bin('exodus-test'), '--concurrency', '1'],
      files({
        few: 'test/recorded/{closest,detect,repair}.test.js',
        all: 'test/recorded/*.test.js',
      }),
    ]),
  },
  'fast-paths': { quick: 'whole', run: exodusTest(['test/fast-paths/*.test.js']) },
  floor: { quick: 'whole', run: exodusTest(['test/floor/*.test.js']) },
  wpt: { quick: 'sample', ...publicSuite(WPT, 'wpt/run.js', ...(options.all ? [] : WPT_SAMPLE)) },
  'wpt-tools': {
    quick: 'sample',
    run: exodusTest([
      files({ few: 'test/wpt/{exclusions,sync}.test.js', all: 'test/wpt/*.test.js' }),
    ]),
  },
  test262: { quick: 'whole', ...publicSuite(TEST262, 'test/test262/run.js') },
  'test262-tools': { quick: 'whole', run: exodusTest(['test/test262/*.test.js']) },
  'iconv-lite': { quick: 'whole', ...publicSuite(ICONV_LITE, 'test/iconv-lite/run.js') },
  'detection-tools': { quick: 'none', run: exodusTest(['test/detection-evaluation/*.test.js']) },
  'fuzz-tools': { quick: 'none', run: exodusTest(['test/fuzz/*.test.js']) },
  command: {
    quick: 'sample',
    run: exodusTest([
      files({ few: 'test/cli/{convert,iconv}.test.js', all: 'test/cli/*.test.js' }),
    ]),
  },
  playground: { quick: 'sample', run: exodusTest(['test/playground/*.test.js']) },
  docs: { quick: 'whole', run: exodusTest(['test/docs/*.test.js']) },
  lint: { quick: 'whole', run: exodusTest(['test/lint/*.test.js']) },
  limits: { quick: 'none', run: exodusTest([LIMITS]) },
  'limits-no-built-ins': { quick: 'none', run: exodusTest([LIMITS], NO_BUILT_INS) },
  'command-memory': { quick: 'none', run: exodusTest(['test/cli/long/*.test.js']) },
  package: { quick: 'none', run: exodusTest(['test/package/*.test.js']) },
}

const known = Object.keys(SUITES)
for (const name of positionals) {
  if (!known.includes(name)) fail(`No suite "${name}". There are: ${known.join(', ')}`)
}

function outcomeOf(name) {
  const { quick, skip, run } = SUITES[name]
  const isNamed = positionals.includes(name)
  if (quick === 'none' && !options.all && !isNamed) return 'NOT RUN: it is in `npm run test:all`'
  if (quick === 'whole' && options['after-quick']) return 'NOT RUN: it is in `npm test`'
  if (skip) return `SKIPPED: ${skip}`
  console.log(`\n=== ${name} ===`)
  if (run().status !== 0) return 'FAILED'
  return quick === 'sample' && !options.all ? 'passed, on a sample' : 'passed'
}

const names = positionals.length > 0 ? positionals : known
const outcomes = names.map(outcomeOf)

console.log()
names.forEach((name, at) => console.log(`${name.padEnd(20)} ${outcomes[at]}`))
if (outcomes.includes('FAILED')) process.exitCode = 1
