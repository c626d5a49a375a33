// This package in the place of @exodus/bytes. alias-types.test.js does the same for the types.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { inspect, isDeepStrictEqual } from 'node:util'
import { root } from '../../scripts/lib/project.js'
import { CALLS, SINGLE_BYTE } from '../support/alias/calls.js'
import {
  attempt,
  callable,
  compareUse,
  importBoth,
  PEER_ENTRIES,
} from '../support/alias/compare.js'
import { DIFFERENCES } from '../support/alias/differences.js'
import { IS_SAMPLED, sweepTitle } from '../support/sample.js'

const require = createRequire(import.meta.url)
const USES = IS_SAMPLED ? 150 : 3000

const entries = new Map()
for (const entry of PEER_ENTRIES) entries.set(entry, await importBoth(entry))

/** The three `encoding` entries export the same functions, which are compared once. */
const modulesOf = (name) => [...entries.values()].find(({ peer }) => name in peer)

for (const [entry, { ours, peer }] of entries) {
  test(`${entry} has each of the peer's exports, by import and by require`, () => {
    for (const module of [ours, require(`web-encoding-polyfill/${entry}`)]) {
      for (const name of Object.keys(peer)) {
        assert.equal(typeof module[name], typeof peer[name], name)
      }
    }
  })
}

test("each of the peer's exports is called below", () => {
  const names = new Set([...entries.values()].flatMap(({ peer }) => Object.keys(peer)))
  assert.deepEqual(Object.keys(CALLS).sort(), [...names].sort())
})

for (const name of Object.keys(CALLS)) {
  test(sweepTitle(`${name} differs only as listed`), async () => {
    let agreed = 0
    for (let use = 0; use < USES; use++) {
      const steps = await compareUse(modulesOf(name), name, `${name}${use}`)
      if (steps.every(({ isSame, ours }) => isSame && !ours.error)) agreed++
      for (const step of steps) {
        if (step.isSame || Object.values(DIFFERENCES).some(({ explains }) => explains(step))) {
          continue
        }
        assert.fail(`Use ${use} differs: ${inspect(step, { depth: 4 })}`)
      }
    }
    assert.ok(agreed >= USES / 50, `only ${agreed} uses gave results to compare`)
  })
}

const callDirectly = (action, ...args) => action(...args)

for (const [title, { explains, example, perform = callDirectly }] of Object.entries(DIFFERENCES)) {
  test(`still a difference: ${title}`, async () => {
    const [name, ...args] = example
    const step = { name, args }
    for (const side of ['ours', 'peer']) {
      const action = callable(modulesOf(name)[side], name)
      step[side] = (await attempt(() => perform(action, ...args), args)).outcome
    }
    assert.ok(!isDeepStrictEqual(step.ours, step.peer) && explains(step), inspect(step))
  })
}

const OF_THE_ROOT = "Importing the package's root"
const OF_LITE = 'A multi-byte encoding after importing `multi-byte`'
const OF_THE_TYPES = "`globalThis.TextDecoder = TextDecoder` in TypeScript with only Node's types"

test(`still a difference: ${OF_THE_ROOT}`, async () => {
  await assert.rejects(import('@exodus/bytes'), /submodules/)
  assert.equal(await import('web-encoding-polyfill'), entries.get('encoding.js').ours)
})

test(`still a difference: ${OF_LITE}`, () => {
  function decodeIn(name) {
    const program = `
      import '${name}/multi-byte.js'
      import { TextDecoder } from '${name}/encoding-lite.js'
      console.log(new TextDecoder('shift_jis').decode(Uint8Array.of(0x82, 0xa0)))`
    return spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
      cwd: root,
      encoding: 'utf8',
    })
  }
  assert.match(decodeIn('@exodus/bytes').stderr, /multi-byte encodings/)
  assert.equal(decodeIn('web-encoding-polyfill').stdout, 'あ\n')
})

test('docs/migrating.md lists these differences and no others', () => {
  const page = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8')
  const [section] = /^### What differs$[^]*?^#/m.exec(page)
  const cases = Array.from(section.matchAll(/^\| (?!Case |-)(.*?) +\|/gm), ([, cell]) => cell)
  assert.deepEqual(
    cases.sort(),
    [...Object.keys(DIFFERENCES), OF_THE_ROOT, OF_LITE, OF_THE_TYPES].sort(),
  )
})

test('each single-byte encoding has the same 256 characters, both ways', () => {
  const { ours, peer } = entries.get('single-byte.js')
  // This is long enough for the fast paths.
  const bytes = new Uint8Array(0x4000).map((_, at) => at)
  for (const name of SINGLE_BYTE) {
    const text = peer.createSinglebyteDecoder(name, true)(bytes)
    assert.equal(ours.createSinglebyteDecoder(name, true)(bytes), text, name)
    const mapped = text.replaceAll('\ufffd', '')
    assert.deepEqual(
      ours.createSinglebyteEncoder(name)(mapped),
      peer.createSinglebyteEncoder(name)(mapped),
      name,
    )
  }
})

test('typedView returns a Buffer as it is, when asked for one', () => {
  const buffer = Buffer.from('hi')
  for (const { typedView } of Object.values(entries.get('array.js'))) {
    assert.equal(typedView(buffer, 'buffer'), buffer)
  }
})
