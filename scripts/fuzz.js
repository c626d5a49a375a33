// Usage: npm run fuzz -- [SECONDS] [--seed N]
import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { properties } from '../test/support/properties.js'
import { fail } from './lib/project.js'

const RUNS_PER_SEED = 200

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string' } },
  allowPositionals: true,
})
const seconds = Number(positionals[0] ?? 60)
if (!(seconds > 0)) fail('Give the time as a number of seconds.')

const deadline = Date.now() + seconds * 1000
const firstSeed = Number(values.seed ?? randomInt(2 ** 30))
let runs = 0
for (let seed = firstSeed; Date.now() < deadline; seed++) {
  for (const [name, property] of Object.entries(properties)) {
    try {
      await fc.assert(property, { seed, numRuns: RUNS_PER_SEED })
    } catch (error) {
      console.error(error)
      fail(`FAILED: ${name}\nTo repeat it: npm run fuzz -- 1 --seed ${seed}`)
    }
    runs += RUNS_PER_SEED
  }
}
console.log(`${runs} cases held, from seed ${firstSeed}.`)
