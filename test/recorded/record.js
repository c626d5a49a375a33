// Detection, repair, closest matches and the command's advice weigh many small things, and no example
// tests each of them. So their results on many inputs are recorded, and a change has to be meant.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { test } from 'node:test'
import { createDraw, spell, stretch } from '../fuzz/inputs.js'

const FILE = new URL('digests.json', import.meta.url)
const readDigests = () => JSON.parse(readFileSync(FILE, 'utf8'))

const ADVICE =
  'The results have changed. If that is meant, check them with the evaluation, then run ' +
  '`RECORD=1 npm test -- recorded`.'

/** `compute` gives a list of results, which need not be right: other tests and the evaluations judge that. */
export function testRecorded(title, compute) {
  test(`${title}: the results are as recorded`, { timeout: 120_000 }, () => {
    const results = compute()
    assert.ok(results.length > 0)
    const hash = createHash('sha256').update(JSON.stringify(results)).digest('hex')
    const digest = `${results.length} results, ${hash.slice(0, 16)}`
    if (process.env.RECORD !== '1') return assert.equal(digest, readDigests()[title], ADVICE)
    writeFileSync(FILE, `${JSON.stringify({ ...readDigests(), [title]: digest }, null, 2)}\n`)
  })
}

/** `action(draw)` for each of `count` seeds. */
export const seeded = (count, action) =>
  Array.from({ length: count }, (_, seed) => action(createDraw(seed)))

/** What a target of the fuzzer gives for seeded inputs, of which a few are long. */
export const resultsOfTarget = (target, count) =>
  seeded(count, (draw) => {
    const pieces = Array.from({ length: 1 + draw(8) }, () => draw(2 ** 30))
    const units = spell(pieces, target)
    return target.call(draw(40) > 0 ? units : stretch(units, draw, 70 << draw(6)), draw)
  })

/** Ranges of Unicode mostly start and end at these. */
export const EDGE_CHARACTERS = Array.from({ length: 0x10000 }, (_, unit) => unit)
  .filter((unit) => unit >= 0x80 && (unit < 0x600 || unit % 32 === 0 || unit % 32 === 31))
  .concat(0x10000, 0x1f600, 0x20000, 0x30000, 0xf0000)
  .map((codePoint) => String.fromCodePoint(codePoint).toWellFormed())
