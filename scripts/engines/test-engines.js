// Usage: npm run test:engines -- [NAME]... [--require NAME,NAME] [--file PATH]...
// Runs the behaviour tests on real engines. A required engine that is absent fails the run.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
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

/** Bundling and running both block, so each engine gets a process of its own. */
async function runInChild(name) {
  const child = fork(join(root, 'scripts/engines/test-one-engine.js'), [name, ...values.file])
  let result = { output: `‼ FATAL the run on ${name} ended without a result`, ok: false }
  child.on('message', (message) => (result = message))
  await once(child, 'close')
  return result
}

async function testOn(name) {
  const { absence } = engines[name]
  if (absence) return { name, absence, ok: !required.includes(name) }
  const { output, ok } = await runInChild(name)
  console.log(`\n=== ${name} ===`)
  printOutput(output)
  const counts = tally(output)
  const allPassed = ok && counts.failed === 0 && counts.passed > 0
  return { name, version: versionOf(name), build: SETTINGS[name].build, ...counts, ok: allPassed }
}

const rows = []
const waiting = [...names].entries()

// One of these runs for each core, and all take from the same iterator.
async function testWaitingEngines() {
  for (const [at, name] of waiting) rows[at] = await testOn(name)
}

await Promise.all(Array.from({ length: availableParallelism() }, testWaitingEngines))
printTable(rows)
if (rows.some(({ ok }) => !ok)) process.exitCode = 1
