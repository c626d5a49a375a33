// Usage: npm run repair:evaluate -- [--part tuning|report] [--quick] [--show N]
// Tune on the first part only. `--quick` takes a sample and downloads nothing. `--show` lists faults.
import { parseArgs } from 'node:util'
import iconv from 'iconv-lite'
import { repairText } from 'web-encoding-polyfill/charsets'
import { PARTS } from '../detect/evaluation/sampling.js'
import { fail } from '../lib/project.js'
import { GARBLINGS } from './garble.js'
import { declarationLines, decoratedLines, messageLines, nameLines } from './lines.js'

const { part, quick, show } = parseArgs({
  options: {
    part: { type: 'string', default: 'report' },
    quick: { type: 'boolean' },
    show: { type: 'string', default: '0' },
  },
}).values
if (!PARTS.includes(part)) fail(`No part "${part}". There are: ${PARTS.join(', ')}`)

const LEAST_PERCENT_RESTORED = 98
const MOST_CHANGED_IN_10_000 = 1
const SHORTEST_PROSE = 30

const spread = (lines, count) => lines.filter((_, at) => at % Math.ceil(lines.length / count) === 0)

const missed = []

function report(title, figure, isMet, faults) {
  console.log(`${title.padEnd(58)}${figure}${isMet ? '' : '  MISSED'}`)
  for (const fault of spread(faults, Number(show) || 1).slice(0, Number(show))) {
    console.log(`    ${JSON.stringify(fault)}`)
  }
  if (!isMet) missed.push(title)
}

/** A few words on each side of the first difference. */
function difference(expected, actual) {
  let at = 0
  while (expected[at] === actual[at]) at++
  return [expected, actual].map((text) => text.slice(Math.max(0, at - 12), at + 12))
}

const faultsIn = (lines, change) =>
  lines.flatMap((line) => {
    const result = change(line)
    return result === line ? [] : [difference(line, result)]
  })

function restore(title, lines, garble, least, options) {
  const faults = faultsIn(lines, (line) => repairText(garble(line), options))
  const percent = 100 - (100 * faults.length) / lines.length
  report(title, `${percent.toFixed(2)}% of ${lines.length}`, percent >= least, faults)
}

function keep(title, lines, options) {
  const faults = faultsIn(lines, (line) => repairText(line, options))
  const isMet = faults.length <= (MOST_CHANGED_IN_10_000 * lines.length) / 10_000
  report(title, `${faults.length} of ${lines.length}`, isMet, faults)
}

const texts = [...declarationLines(part), ...(quick ? [] : messageLines(part))]
const names = nameLines(part)
const prose = texts.filter((line) => line.length >= SHORTEST_PROSE)

console.log(`Prose that comes back exactly, in the ${part} part`)
for (const [title, garble] of Object.entries(GARBLINGS)) {
  const count = /twice|three|then/.test(title) ? 2000 : 8000
  restore(title, spread(prose, quick ? count / 4 : count), garble, LEAST_PERCENT_RESTORED)
}

console.log('\nSingle names that come back exactly, which have no target')
for (const [title, garble] of Object.entries(GARBLINGS).slice(0, 7)) {
  restore(title, spread(names, quick ? 500 : 4000), garble, 0)
}

console.log('\nRight lines that change')
const right = [...texts, ...names, ...decoratedLines(part, names, quick ? 20_000 : 30_000)]
keep('As written', right)
keep(
  'In capitals',
  right.map((line) => line.toUpperCase()),
)

const LEGACY = {
  ru: 'windows-1251',
  el: 'windows-1253',
  pl: 'windows-1250',
  cs: 'windows-1250',
  tr: 'windows-1254',
  zh_CN: 'gbk',
  ja: 'shift_jis',
  ko: 'euc-kr',
}

function evaluateLegacy() {
  console.log('\nWestern messages that change')
  const western = spread(messageLines(part, 'ca da de es fi fr is it nb nl pt_BR sv'), 10_000)
  for (const options of [{ locale: 'ru' }, { locale: 'pl' }, { among: ['gbk', 'windows-1251'] }]) {
    keep(`With ${JSON.stringify(options)}`, western, options)
  }
  console.log('\nMessages read as Latin-1 that come back with a locale, which have no target')
  for (const [locale, charset] of Object.entries(LEGACY)) {
    const garble = (line) => iconv.encode(line, charset).toString('latin1')
    const lines = spread(messageLines(part, locale), 300)
    restore(`${locale} in ${charset}`, lines, garble, 0, { locale })
  }
}
if (!quick) evaluateLegacy()

if (missed.length > 0) fail(`MISSED: ${missed.join('; ')}`)
