import { geometricMean, middleMean, quantile, ratiosByRound, spread } from './statistics.js'
import { CLIFF, PEER, TARGETS } from './targets.js'

const isTimed = (result) => Array.isArray(result) && result.length > 0

/** How many times faster we are than the fastest right one of `peers`; undefined without one. */
export function ratioTo({ results }, peers) {
  const timed = peers.map((name) => results[name]).filter(isTimed)
  if (timed.length === 0 || !isTimed(results.ours)) return undefined
  return Math.min(...timed.map((times) => middleMean(ratiosByRound(times, results.ours))))
}

export const megabytesPerSecond = (size, times) => (size * 1000) / middleMean(times)

function cell(size, result) {
  if (!isTimed(result)) return result === 'wrong' ? result : '–'
  const speed = megabytesPerSecond(size, result)
  return `${formatSpeed(speed)} ±${Math.round(spread(result) * 100)}%`
}

export const formatSpeed = (speed) => speed.toFixed(speed < 10 ? 1 : 0)

const times = (ratio) => (ratio === undefined ? '–' : `${ratio.toFixed(2)}×`)

const line = ([first, ...rest]) => first.padEnd(58) + rest.map((text) => text.padStart(15)).join('')

/** Returns a function that prints a row, under a heading whenever its contenders change. */
export function rowPrinter() {
  let heading
  return (row) => {
    const next = line(['MB/s', ...row.columns, 'ours ÷ exodus'])
    if (next !== heading) console.log((heading = next))
    const cells = row.columns.map((name) => cell(row.size, row.results[name]))
    console.log(line([row.name, ...cells, times(ratioTo(row, [PEER]))]))
  }
}

export function targetRatios(rows) {
  return TARGETS.flatMap((target) => {
    const ratios = rows
      .filter(({ name }) => target.rows.test(name))
      .map((row) => ratioTo(row, target.peers ?? [PEER]))
      .filter(Boolean)
    return ratios.length > 0
      ? [{ ...target, ratio: geometricMean(ratios), count: ratios.length }]
      : []
  })
}

/** Two timings closer than this are not told apart. */
const NOISE = 0.05

/** We are behind a contender that beats us by more than the noise in three rounds of four. */
const isBehind = ({ ours }, theirs) =>
  isTimed(ours) && isTimed(theirs) && quantile(ratiosByRound(theirs, ours), 0.75) < 1 - NOISE

const losses = (row) =>
  Object.keys(row.results)
    .filter((name) => !row.unranked.includes(name) && isBehind(row.results, row.results[name]))
    .map((name) => ({ name, text: `${row.name}: ${times(ratioTo(row, [name]))} of ${name}` }))

function printLosses(title, found) {
  console.log(`Behind ${title} by more than the noise: ${found.length}`)
  for (const { text } of found) console.log(`  ${text}`)
}

/** Our speed divided by that of the best library that gives the right answer. */
const ratioToBestLibrary = (row) =>
  ratioTo(
    row,
    row.columns.filter((name) => !['ours', 'engine', ...row.unranked].includes(name)),
  )

function printCliffs(rows) {
  const swept = rows.filter(({ name }) => name.startsWith('sweep, '))
  if (swept.length === 0) return
  const ranked = swept.filter(ratioToBestLibrary)
  const cliffs = ranked.filter((row) => ratioToBestLibrary(row) < CLIFF)
  console.log(`The sweep has ${swept.length} rows, and a library is right in ${ranked.length}.`)
  console.log(`Below ${CLIFF}× the best such library: ${cliffs.length}`)
  for (const row of cliffs) console.log(`  ${row.name}: ${times(ratioToBestLibrary(row))}`)
}

export function printSummary(engine, rows) {
  console.log(`\nAgainst ${PEER}, in geometric mean`)
  for (const { work, ratio, count, [engine]: goal } of targetRatios(rows)) {
    const verdict = goal ? `target ${goal}×: ${ratio >= goal ? 'met' : 'MISSED'}` : ''
    console.log(`  ${`${work} (${count} rows)`.padEnd(76)}${times(ratio).padStart(8)}  ${verdict}`)
  }
  const behind = rows.flatMap(losses)
  printLosses(
    'a library',
    behind.filter(({ name }) => name !== 'engine'),
  )
  printLosses(
    "the engine's own code",
    behind.filter(({ name }) => name === 'engine'),
  )
  printCliffs(rows)
}
