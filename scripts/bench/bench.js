// Usage: npm run bench -- [FILTER] [--engine NAME]... [--rounds N] [--chart FILE]
// FILTER is a regular expression for the names of rows.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { fail } from '../lib/project.js'
import { encodable, markupOf, proseOf } from '../lib/prose.js'
import { drawChart } from './chart.js'
import { measureCommand } from './command.js'
import { COSTS } from './costs.js'
import { ENGINES } from './engines.js'
import { rowsOf, SAMPLES } from './in-engine/main.js'
import { printSummary, rowPrinter } from './report.js'

const { values, positionals } = parseArgs({
  options: {
    engine: { type: 'string', multiple: true, default: Object.keys(ENGINES) },
    rounds: { type: 'string', default: '12' },
    chart: { type: 'string' },
  },
  allowPositionals: true,
})
const [filter = ''] = positionals

function readSample(sample) {
  const [label, language, markup] = sample.split(/[ +]/)
  if (language === 'ascii') return proseOf('eng').replace(/[^\0-\x7f]/g, '-')
  return encodable(markup ? markupOf(language) : proseOf(language), label)
}

const samples = Object.fromEntries(SAMPLES.map((sample) => [sample, readSample(sample)]))

const NODE_DETECTORS = `{
  jschardet: (await import('jschardet')).default,
  chardet: (await import('chardet')).default,
}`

async function measureRows(name) {
  const engine =
    ENGINES[name] ?? fail(`No engine "${name}". There are: ${Object.keys(ENGINES).join(', ')}`)
  console.log(`\n=== ${name}, on ${cpus()[0].model} ===`)
  if (engine.absence) return console.log(`NOT RUN: ${engine.absence}`)

  const job = { samples, filter, timing: { rounds: Number(values.rounds), slice: engine.slice } }
  const rows = []
  const printRow = rowPrinter()
  const detectors = name.startsWith('node') ? NODE_DETECTORS : '{}'
  await engine.run(
    `import { main } from './scripts/bench/in-engine/main.js'\nmain(${JSON.stringify(job)}, print, ${detectors})`,
    (line) => {
      rows.push(JSON.parse(line))
      printRow(rows.at(-1))
    },
  )
  printSummary(name, rows)
  if (rows.some(({ results }) => results.ours === 'wrong')) fail('Our own result was wrong.')
  return rows
}

const hasRows = rowsOf(samples, filter).length > 0
const costs = Object.keys(COSTS).filter((name) => new RegExp(filter, 'i').test(name))
// It writes gigabytes, so it runs only when it is named.
const wantsCommand = filter === 'command'
if (!hasRows && !wantsCommand && costs.length === 0) fail(`No row's name matches ${filter}`)

const rowsByEngine = {}
for (const name of hasRows ? values.engine : []) rowsByEngine[name] = await measureRows(name)
if (values.chart) writeFileSync(values.chart, drawChart(rowsByEngine))

for (const name of costs) {
  console.log(`\n=== ${name}, in fresh processes ===`)
  console.table(await COSTS[name]())
}
if (wantsCommand) console.table(await measureCommand())
