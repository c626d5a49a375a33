// Usage: npm run test:engines -- [NAME]... [--require NAME,NAME] [--file PATH]...
// Runs the behaviour tests on real engines. A required engine that is absent fails the run.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { engines, versionOf } from '../lib/engines.js'
import { fail, root } from '../lib/project.js'
import { printOutput, printTable, tally } from './report.js'
import { SETTINGS } from './settings.js'

const behaviourTests = readdirSync(join(root, 'test/behaviour'))
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => `test/behaviour/${file}`)

const { values, positionals } = parseArgs({
  options: {
    require: { type: 'string', multiple: true, default: [] },
    file: { type: 'string', multiple: true, default: behaviourTests },
  },
  allowPositionals: true,
})

const known = Object.keys(SETTINGS)
const required = values.require.flatMap((list) => list.split(','))
const names = new Set([...(positionals.length > 0 ? positionals : known), ...required])
for (const name of names) {
  if (!known.includes(name)) fail(`No engine "${name}". There are: ${known.join(', ')}`)
}

async function testOn(name) {
  const { path, absence } = engines[name]
  if (absence) return { name, absence, ok: !required.includes(name) }
  console.log(`\n=== ${name} ===`)
  const {
    run,
    build,
    builtIns,
    faulty = [],
    check = 'test/settings/engine.test.js',
  } = SETTINGS[name]
  const files = [check, ...values.file]
  const env = {
    EXPECTED_BUILD: build,
    EXPECTED_BUILT_INS: builtIns.join(),
    FAULTY_BUILT_INS: faulty.join(),
  }
  const { output, ok } = await run({ name, path, files, env }).catch((error) => ({
    output: error.stack,
    ok: false,
  }))
  printOutput(output)
  const counts = tally(output)
  const allPassed = ok && counts.failed === 0 && counts.passed > 0
  return { name, version: versionOf(name), build, ...counts, ok: allPassed }
}

const rows = []
for (const name of names) rows.push(await testOn(name))
printTable(rows)
if (rows.some(({ ok }) => !ok)) process.exitCode = 1
