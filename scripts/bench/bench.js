// Usage: npm run bench -- [FILTER] [--engine NAME]... [--rounds N]
// FILTER is a regular expression for the names of rows. Chromium runs only when it is named.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { fail } from '../lib/project.js'
import { encodable, markupOf, proseOf } from '../lib/prose.js'
import { ENGINES } from './engines.js'
import { SAMPLES } from './in-engine/text-rows.js'
import { printSummary, rowPrinter } from './report.js'

const usualEngines = Object.keys(ENGINES).filter((name) => !ENGINES[name].onRequest)

const { values, positionals } = parseArgs({
  options: {
    engine: { type: 'string', multiple: true, default: usualEngines },
    rounds: { type: 'string', default: '5' },
  },
  allowPositionals: true,
})
const [filter = ''] = positionals

function readSample(sample) {
  const [label, language, markup] = sample.split(/[ +]/)
  return encodable(markup ? markupOf(language) : proseOf(language), label)
}

const samples = Object.fromEntries(SAMPLES.map((sample) => [sample, readSample(sample)]))

for (const name of values.engine) {
  const engine =
    ENGINES[name] ?? fail(`No engine "${name}". There are: ${Object.keys(ENGINES).join(', ')}`)
  console.log(`\n=== ${name}, on ${cpus()[0].model} ===`)
  if (engine.absence) {
    console.log(`NOT RUN: ${engine.absence}`)
    continue
  }
  const job = { samples, filter, timing: { rounds: Number(values.rounds), slice: engine.slice } }
  const rows = []
  const printRow = rowPrinter()
  await engine.run(
    `import { main } from './scripts/bench/in-engine/main.js'\nmain(${JSON.stringify(job)}, print)`,
    (line) => {
      rows.push(JSON.parse(line))
      printRow(rows.at(-1))
    },
  )
  printSummary(name, rows)
  if (rows.some(({ results }) => results.ours === 'wrong')) fail('Our own result was wrong.')
}
