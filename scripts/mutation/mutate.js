// Usage: npm ci --prefix scripts/mutation
//        npm run mutate -- [--seed TEXT] [--each COUNT] [--seconds LIMIT] [AREA | MUTANT]...
// Makes COUNT small wrong edits in each area, in a copy of the checkout, and says which of them the
// tests catch. It starts no further test file on a mutant after LIMIT seconds.
// The copy is kept while the seed and the count are the same, and takes the checkout's tests at each
// run: so write a test, then name the mutant. Delete .build/mutation to take newer source.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { copyCheckout } from '../lib/checkout.js'
import { fail, root } from '../lib/project.js'
import { survey, verdictOn } from './run-tests.js'

const testsIn = (folder, pattern) =>
  fs
    .readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.test.js') && pattern.test(name))
    .map((name) => `${folder}/${name}`)

const libraryTests = (pattern) => [
  ...testsIn('test/behaviour', pattern),
  ...testsIn('test/node', pattern),
  ...testsIn('test/recorded', pattern),
]

const OF_CHARSETS = /charset|closest|code-pages|detect|fallback|mail-[cp]|node-streams|repair/
const AREAS = {
  charsets: [...libraryTests(OF_CHARSETS), ...testsIn('test/docs', /charset-list/)],
  detect: libraryTests(/detect|charset-(decoder|streams)|fallback/),
  'iconv-lite': libraryTests(/^iconv-lite(?!-types)/),
  cli: [...testsIn('test/cli', /./), ...testsIn('test/recorded', /command/)],
}

const { values: options, positionals } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    each: { type: 'string', default: '30' },
    seconds: { type: 'string', default: 'Infinity' },
  },
  allowPositionals: true,
})
if (!/^\w+$/.test(options.seed)) fail('--seed takes letters and digits')
if (!/^[1-9]\d*$/.test(options.each)) fail('--each takes a whole number above 0')
if (!(Number(options.seconds) > 0)) fail('--seconds takes a number above 0')

const copy = join(root, '.build/mutation', `${options.seed}-${options.each}`)

/** What `make` gives, kept in the copy for later runs. */
async function kept(name, make) {
  const file = join(copy, `${name}.json`)
  if (!fs.existsSync(file)) fs.writeFileSync(file, JSON.stringify(await make()))
  return JSON.parse(fs.readFileSync(file, 'utf8'))
}

async function buildWithMutants() {
  if (!fs.existsSync(new URL('node_modules', import.meta.url))) {
    fail('The mutation tool is not installed. Run: npm ci --prefix scripts/mutation')
  }
  const { plant } = await import('./plant.js')
  fs.rmSync(copy, { recursive: true, force: true })
  copyCheckout(copy)
  fs.symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))
  const sample = await plant(copy, Object.keys(AREAS), Number(options.each), options.seed)

  // Many mutants are ill-typed.
  const config = JSON.parse(fs.readFileSync(join(copy, 'tsconfig.json'), 'utf8'))
  config.compilerOptions.noCheck = true
  fs.writeFileSync(join(copy, 'tsconfig.json'), JSON.stringify(config))
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: copy, stdio: 'inherit' })
  // Some tests read the source.
  copyCheckout(copy, 'src')
  return sample
}

async function surveysOf(area) {
  const surveys = []
  for (const file of AREAS[area]) {
    const digest = createHash('sha256').update(fs.readFileSync(join(copy, file)))
    const tests = await kept(`survey-${digest.digest('hex')}`, () => survey(copy, file))
    surveys.push({ file, tests })
  }
  return surveys
}

const sample = await kept('sample', buildWithMutants)
copyCheckout(copy, 'test')

const isNamed = ({ id, area }, name) => name === id || name === area
for (const name of positionals) {
  if (!sample.some((mutant) => isNamed(mutant, name))) fail(`No area or mutant "${name}"`)
}
const mutants = sample.filter(
  (mutant) => positionals.length === 0 || positionals.some((name) => isNamed(mutant, name)),
)

let caught = 0
for (const { id, area, fileName, location, replacement } of mutants) {
  const surveys = await surveysOf(area)
  const { isCaught, detail } = await verdictOn(copy, id, surveys, Number(options.seconds))
  const place = `${fileName}:${location.start.line + 1}:${location.start.column + 1}`
  const edit = replacement.replace(/\s+/g, ' ').slice(0, 80)
  console.log(`${isCaught ? 'caught  ' : 'SURVIVED'} ${id} ${place} → ${edit} (${detail})`)
  if (isCaught) caught++
}
console.log(`\n${caught} of ${mutants.length} caught. Some that survive may change no behaviour.`)
