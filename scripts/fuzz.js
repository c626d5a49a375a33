// Usage: npm run fuzz -- [SECONDS] [--rounds N] [--seed N] [--only GROUP]... [--untimed]
// A round gives every target one batch of inputs. docs/conformance.md describes the method.
import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { loadBuilds } from '../test/fuzz/builds.js'
import { createDraw, toText } from '../test/fuzz/inputs.js'
import { runTarget } from '../test/fuzz/run-target.js'
import { createTargets } from '../test/fuzz/targets/index.js'
import { properties } from '../test/support/properties.js'
import { fail } from './lib/project.js'

const RUNS_PER_PROPERTY = 50

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string' },
    seed: { type: 'string' },
    only: { type: 'string', multiple: true },
    untimed: { type: 'boolean' },
  },
  allowPositionals: true,
})
const seconds = Number(positionals[0] ?? (values.rounds ? Infinity : 60))
const mostRounds = Number(values.rounds ?? Infinity)
const firstSeed = Number(values.seed ?? randomInt(2 ** 30))
if (!(seconds > 0)) fail('Give the time as a number of seconds.')
if (!(mostRounds > 0)) fail('Give --rounds a number above 0.')
if (!Number.isInteger(firstSeed)) fail('Give --seed a whole number.')

const targets = createTargets(loadBuilds())
const groups = [...new Set(targets.map(({ group }) => group)), 'properties']
const wanted = values.only ?? groups
for (const group of wanted) {
  if (!groups.includes(group)) fail(`No group "${group}". There are: ${groups.join(', ')}`)
}
if (values.untimed) console.log('SKIPPED: time was not measured, as --untimed was given.')

const totals = Object.fromEntries([...wanted, 'in all'].map((group) => [group, {}]))

function count(group, counts) {
  for (const row of [totals[group], totals['in all']]) {
    for (const [name, number] of Object.entries(counts)) row[name] = (row[name] ?? 0) + number
  }
}

/** The kinds of finding so far. Only the first of each is reported. */
const found = new Set()

function report(group, title, seed, detail) {
  const repeat = `npm run fuzz -- --rounds 1 --only ${group} --seed ${seed}`
  if (!found.has(title)) console.error(`FAILED: ${title}\n  ${detail}\n  To repeat it: ${repeat}`)
  found.add(title)
  process.exitCode = 1
}

async function runRound(seed) {
  const drawSeed = createDraw(seed)
  for (const target of targets) {
    const { group, name, isText } = target
    const ownSeed = drawSeed(2 ** 30)
    if (!wanted.includes(group)) continue
    const began = performance.now()
    const { counts, finding } = await runTarget(target, ownSeed, values.untimed && { clock: null })
    count(group, { ...counts, ms: Math.round(performance.now() - began) })
    if (!finding) continue
    const { rule, error, units } = finding
    const input = isText ? JSON.stringify(toText(units)) : Buffer.from(units).toString('hex')
    report(group, `${group}, ${name}: ${rule}`, seed, `${error}\n  Made from: ${input}`)
  }

  // The test suite's properties, on new seeds. They also cover the streams.
  for (const [name, property] of wanted.includes('properties') ? Object.entries(properties) : []) {
    const result = await fc.check(property, { seed, numRuns: RUNS_PER_PROPERTY })
    count('properties', { inputs: result.numRuns, thorough: result.numRuns })
    if (result.failed) report('properties', name, seed, fc.defaultReportMessage(result))
  }
}

// Many inputs end in an error, whose stack would cost more than the rest.
Error.stackTraceLimit = 0
const deadline = Date.now() + seconds * 1000
let rounds = 0
while (rounds < mostRounds && Date.now() < deadline) await runRound(firstSeed + rounds++)
console.table(totals)
console.log(`${found.size} findings in ${rounds} rounds, from seed ${firstSeed}.`)
