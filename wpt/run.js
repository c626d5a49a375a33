// `npm run wpt -- [SETTING…] [--peers] [--verbose] [--only TEXT] [--timeout SECONDS]
//                 [--copy FOLDER] [--exclusions FILE]`
import { availableParallelism } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { fail, root } from '../scripts/lib/project.js'
import { copyOf } from '../scripts/lib/suite-copy.js'
import { findTests } from './lib/find-tests.js'
import { problemsOf } from './lib/judge.js'
import { DEFAULT_TIMEOUT_SECONDS, runTests } from './lib/run-tests.js'
import { OURS, PEERS } from './settings.js'
import { ATOB_FOLDER, WPT } from './upstream.js'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peers: { type: 'boolean' },
    verbose: { type: 'boolean' },
    only: { type: 'string', default: '' },
    timeout: { type: 'string', default: String(DEFAULT_TIMEOUT_SECONDS) },
    copy: { type: 'string', default: WPT.defaultCopy },
    exclusions: { type: 'string', default: join(root, 'wpt/exclusions.js') },
  },
})

const copy = resolve(options.copy)
const { absence, describe } = copyOf(WPT, copy)
if (absence) fail(absence)
if (!/^[1-9]\d*$/.test(options.timeout)) fail('--timeout takes a whole number of seconds')

const settings = { ...OURS, ...PEERS }
const names = new Set(positionals.length > 0 ? positionals : Object.keys(OURS))
if (options.peers) for (const name of Object.keys(PEERS)) names.add(name)
for (const name of names) {
  if (!settings[name]) fail(`No setting "${name}". There are: ${Object.keys(settings).join(', ')}`)
}

const { NOT_RUN, EXPECTED_FAILURES } = await import(pathToFileURL(options.exclusions))
const exclusionOf = ({ id }) => NOT_RUN.find(({ files }) => files.test(id))
const found = findTests(copy).filter(({ id }) => id.includes(options.only))
const tests = found.filter((test) => !exclusionOf(test))

function printExclusions() {
  for (const exclusion of NOT_RUN) {
    const ids = found.filter((test) => exclusionOf(test) === exclusion).map(({ id }) => id)
    if (ids.length > 0) console.log(`NOT RUN (${ids.length}): ${exclusion.reason}`)
    if (options.verbose) for (const id of ids) console.log(`  ${id}`)
  }
  for (const { files, subtests, reason } of EXPECTED_FAILURES) {
    if (subtests.length > 0 && tests.some(({ id }) => files.test(id))) {
      console.log(`EXPECTED TO FAIL (${subtests.length}): ${reason}`)
    }
  }
}

function score(outcomes) {
  const count = (kind) => outcomes.flatMap((outcome) => outcome[kind]).length
  const unfinished = outcomes.filter(({ errors }) => errors.length > 0).length
  const note = unfinished > 0 ? ` (${unfinished} unfinished)` : ''
  return `${count('passed')} of ${count('passed') + count('failed')}${note}`
}

// Counted apart, so that the other counts compare with those of the peers.
const isOfAtob = ({ file }) => file.startsWith(ATOB_FOLDER)

async function runSetting(name) {
  const setting = settings[name]
  const runnable = tests.filter((test) => setting.hasAtob || !isOfAtob(test))
  const outcomes = []
  let verdict = name in OURS ? 'passed' : 'for comparison'
  for await (const outcome of runTests(copy, runnable, setting, Number(options.timeout))) {
    outcomes.push(outcome)
    if (options.verbose) console.log(`  ${name} ${outcome.id}: ${score([outcome])}`)
    for (const problem of name in OURS ? problemsOf(outcome, EXPECTED_FAILURES) : []) {
      console.log(`FAIL ${name} ${outcome.id}: ${problem}`)
      verdict = 'FAILED'
      process.exitCode = 1
    }
  }
  const subtests = score(outcomes.filter((outcome) => !outcome.isVectorPage && !isOfAtob(outcome)))
  const vectors = score(outcomes.filter(({ isVectorPage }) => isVectorPage))
  const atob = setting.hasAtob ? `${score(outcomes.filter(isOfAtob))} for atob` : 'atob NOT RUN'
  console.log(
    `${name.padEnd(17)} ${subtests} subtests, ${vectors} vector checks, ${atob}: ${verdict}`,
  )
}

console.log(`${describe()}, on Node ${process.versions.node}`)
printExclusions()
if (tests.length === 0) fail('There is no test to run')

const waiting = [...names]
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await runSetting(waiting.shift())
  }),
)
