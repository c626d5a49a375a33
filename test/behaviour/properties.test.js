import { test } from 'node:test'
import fc from 'fast-check'
import { byteProperties } from '../support/byte-properties.js'
import { textProperties } from '../support/text-properties.js'

for (const [name, property] of Object.entries({ ...textProperties, ...byteProperties })) {
  test(name, { timeout: 120_000 }, () => fc.assert(property, { seed: 1, numRuns: 500 }))
}
