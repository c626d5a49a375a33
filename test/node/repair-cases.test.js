import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { repairText } from 'web-encoding-polyfill/charsets'

const { right, repairs, knownFailures } = JSON.parse(
  readFileSync(new URL('../support/repair-cases.json', import.meta.url), 'utf8'),
)

test('right text stays', () => {
  assert.deepEqual(
    right.filter((text) => repairText(text) !== text),
    [],
  )
})

test('damage is repaired, and nothing else', () => {
  const results = repairs.map((one) => ({ ...one, repaired: repairText(one.text, one.options) }))
  assert.deepEqual(results, repairs)
})

test('the known failures fail as recorded', () => {
  const results = knownFailures.map((one) => ({ ...one, actual: repairText(one.text) }))
  assert.deepEqual(results, knownFailures)
  for (const { wanted, actual } of results) assert.notEqual(actual, wanted)
})

test('a long stretch with short ones of another misreading in it is not read again for each', () => {
  const { fromCodePoint } = String
  function charactersRead(count) {
    let read = 0
    String.fromCodePoint = (codePoint) => (read++, fromCodePoint(codePoint))
    try {
      repairText('Ã©×\x9c'.repeat(count))
    } finally {
      String.fromCodePoint = fromCodePoint
    }
    return read
  }
  const few = charactersRead(100)
  assert.ok(few > 0 && charactersRead(1000) < 11 * few)
})
