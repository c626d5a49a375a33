import { PEER, TARGETS } from './targets.js'

const isTimed = (result) => typeof result === 'object'

/** Two timings closer than this, plus their spreads, are not told apart. */
const NOISE = 0.05

/** How many times faster we are than the fastest right one of `peers`; undefined without one. */
export function ratioTo({ results }, peers) {
  const times = peers.map((name) => results[name]).filter(isTimed)
  if (times.length === 0 || !isTimed(results.ours)) return undefined
  return Math.min(...times.map(({ nanoseconds }) => nanoseconds)) / results.ours.nanoseconds
}

export const megabytesPerSecond = (size, { nanoseconds }) => (size * 1000) / nanoseconds

function cell(size, result) {
  if (!isTimed(result)) return result ?? '–'
  const speed = megabytesPerSecond(size, result)
  return `${speed < 10 ? speed.toFixed(1) : Math.round(speed)} ±${Math.round(result.spread * 50)}%`
}

const times = (ratio) => (ratio === undefined ? '–' : `${ratio.toFixed(2)}×`)

const line = ([first, ...rest]) => first.padEnd(46) + rest.map((text) => text.padStart(15)).join('')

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
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
    return ratios.length > 0 ? [{ ...target, ratio: mean, count: ratios.length }] : []
  })
}

function losses(rows) {
  return rows.flatMap((row) =>
    Object.entries(row.results).flatMap(([name, result]) => {
      const ratio = row.unranked.includes(name) ? undefined : ratioTo(row, [name])
      const noise = ratio && NOISE + (result.spread + row.results.ours.spread) / 2
      return ratio < 1 - noise ? [`${row.name}: ${times(ratio)} of ${name}`] : []
    }),
  )
}

export function printSummary(engine, rows) {
  console.log(`\nAgainst ${PEER}, in geometric mean`)
  for (const { work, ratio, count, [engine]: goal } of targetRatios(rows)) {
    const verdict = goal ? `target ${goal}×: ${ratio >= goal ? 'met' : 'MISSED'}` : ''
    console.log(`  ${`${work} (${count} rows)`.padEnd(76)}${times(ratio).padStart(8)}  ${verdict}`)
  }
  const behind = losses(rows)
  console.log(`Behind by more than the noise: ${behind.length} of ${rows.length} rows`)
  for (const loss of behind) console.log(`  ${loss}`)
}
