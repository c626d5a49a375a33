// The fuzzer must find a wrong edit in the library's code, and nothing without it.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { loadBuilds } from './builds.js'
import { runTarget } from './run-target.js'
import { createTargets } from './targets/index.js'

const UNTIMED = { clock: null }

const targetIn = (builds, title) =>
  createTargets(builds).find(({ group, name }) => `${group}, ${name}` === title)

/** The target, the right code and the wrong, and the oracle that should notice. */
const FAULTS = [
  ['declarations, html', '"-->", scanner.at + 2', '"-->", scanner.at + 4', /reference/],
  ['declarations, content-type', '=== "\\\\" ? 2 : 1', '=== "\\\\" ? 1 : 1', /reference/],
  [
    'repair, repairText',
    'steps < MOST_STEPS; steps++) {',
    'steps < MOST_STEPS; steps++) { return step(text);',
    /second/,
  ],
  ['arguments, parseCommand', '/^\\d{1,15}$/.test(wrap)', 'true', /whole number/],
]

const sound = loadBuilds()

for (const [title, right, wrong, rule] of FAULTS) {
  test(`${title}: "${wrong}" is found`, { timeout: 120_000 }, async () => {
    const faulty = loadBuilds((code) => {
      assert.ok(code.includes(right), `The library no longer has: ${right}`)
      return code.replaceAll(right, wrong)
    })
    const target = targetIn(faulty, title)
    const { finding } = await runTarget({ ...target, batch: 20 * target.batch }, 1, UNTIMED)
    assert.match(finding?.rule ?? 'no finding', rule)
    assert.equal((await runTarget(targetIn(sound, title), 1, UNTIMED)).finding, undefined)
  })
}

test('a decoder that forgets what a chunk left unfinished is found, and the input shrunk', async () => {
  const { main } = sound
  const createCharsetDecoder = (options) => ({
    decode: (bytes) => main.createCharsetDecoder(options).decode(bytes),
  })
  const target = targetIn({ ...sound, main: { ...main, createCharsetDecoder } }, 'decoders, big5')
  const { finding } = await runTarget(target, 1, UNTIMED)
  assert.equal(finding.rule, 'chunked equals whole')
  assert.ok(finding.units.length < 16)
})

test('quadratic time is found, and linear time is not', async () => {
  async function ruleBrokenBy(cost) {
    let now = 0
    const call = ({ length }) => (now += cost(length))
    const target = { tokens: [[1, 2]], batch: 1, timings: 5, check() {}, call }
    return (await runTarget(target, 1, { clock: () => now })).finding?.rule
  }
  assert.equal(await ruleBrokenBy((length) => length ** 2), 'time is in proportion to the input')
  assert.equal(await ruleBrokenBy((length) => length), undefined)
})
