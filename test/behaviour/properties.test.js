import { test } from 'node:test'
import fc from 'fast-check'
import { properties } from '../support/properties.js'
import { IS_SAMPLED } from '../support/sample.js'

const numRuns = IS_SAMPLED ? 100 : 500

for (const [name, property] of Object.entries(properties)) {
  test(name, { timeout: 120_000 }, () => fc.assert(property, { seed: 1, numRuns }))
}
