// Usage: npm run bench:gains -- [FILTER]
// Times each fast path against a copy of the package in which it alone is switched off.
import { ENGINES } from '../bench/engines.js'
import { middleMean, ratiosByRound } from '../bench/statistics.js'
import { FAST_PATHS } from './list.js'
import { bundleVariant, bundleWithout, readProse } from './variant.js'

/** What a fast path must gain to stay. */
const LEAST_GAIN = 1.5

const filter = new RegExp(process.argv[2] ?? '', 'i')
const prose = JSON.stringify(readProse())

async function gainOf(path) {
  const { run, slice } = ENGINES[path.engine]
  let results
  await run(
    `import { measure } from './scripts/bench/in-engine/measure.js'
    import { prepare } from './scripts/fast-paths/works.js'
    ${path.target === 'node' ? 'const require = process.getBuiltinModule' : ''}
    const prose = ${prose}
    const actionOf = (ours) => prepare('${path.work}', ours, prose)
    const ours = actionOf(${await bundleVariant(path.target)})
    const without = actionOf(${await bundleWithout(path)})
    const row = { contenders: { ours, without }, check: () => true }
    print(JSON.stringify(measure(row, { rounds: 12, slice: ${slice} })))`,
    (line) => (results = JSON.parse(line)),
  )
  return middleMean(ratiosByRound(results.without, results.ours))
}

for (const path of FAST_PATHS) {
  const name = `${path.engine.padEnd(16)}${(path.threshold ?? path.builtIn).padEnd(38)}${path.work.padEnd(34)}`
  if (!filter.test(name)) continue
  const { absence } = ENGINES[path.engine]
  const gain = absence ? undefined : await gainOf(path)
  const verdict = gain < LEAST_GAIN ? `  under ${LEAST_GAIN}×` : ''
  console.log(name + (absence ? `NOT RUN: ${absence}` : `${gain.toFixed(2)}×${verdict}`))
}
