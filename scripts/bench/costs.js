// What throughput does not show: import and first-use time, peak memory, and the limits.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createEncoder } from 'web-encoding-polyfill'
import { engines } from '../lib/engines.js'
import { bundleForHermes } from '../lib/hermes.js'
import { manifest, root } from '../lib/project.js'
import { middleMean } from './statistics.js'
import { PEER, START_UP_TARGETS } from './targets.js'

const LIBRARIES = { ours: manifest.name, [PEER]: PEER }

const PHRASES = {
  'utf-8': 'Все люди рождаются свободными. ',
  'windows-1251': 'Все люди рождаются свободными. ',
  shift_jis: 'すべての人間は、',
  gbk: '人人生而自由，',
  big5: '人人生而自由，',
  'euc-kr': '모든 인간은 ',
}

const hexOf = (label) => Buffer.from(createEncoder(label).encode(PHRASES[label])).toString('hex')
const firstPair = (label) => hexOf(label).slice(0, 4)

const rounded = (value) => Number(value.toPrecision(3))

const runJob = (node, ...args) =>
  JSON.parse(execFileSync(node, [join(root, 'scripts/bench/fresh-process.js'), ...args]))

/** The medians of some runs, on Node 24 if it is there. */
function inFreshNode(runs, ...args) {
  const node = engines.node24.path ?? process.execPath
  const results = Array.from({ length: runs }, () => runJob(node, ...args))
  const median = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[runs >> 1]
  return Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(key)]))
}

const onNode = (library, label) =>
  inFreshNode(5, 'firstUse', library, label, firstPair(label)).milliseconds

const hermesBundles = {}

/** Hermes's clock is coarse, so each figure is the mean of many evaluations of the whole bundle. */
function onHermes(library, label) {
  const bundle = (hermesBundles[library] ??= bundleForHermes(
    `import * as library from '${library}'; globalThis.library = library`,
  ))
  const bytes = JSON.stringify([...Buffer.from(firstPair(label), 'hex')])
  const use = `new library.TextDecoder('${label}').decode(new Uint8Array(${bytes}))`
  const script = `function load() { ${bundle} }
    var elapsed = 0, runs = 0
    for (; elapsed < 200; runs++) {
      load()
      var start = Date.now()
      ${use}
      elapsed += Date.now() - start
    }
    print(elapsed / runs)`
  const file = join(root, '.build/bench.js')
  writeFileSync(file, script)
  return Number(execFileSync(engines.hermesV1.path, ['-O', '-w', file]))
}

const bothLibraries = (measure) =>
  Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, path]) => [name, rounded(measure(path))]),
  )

/** The two libraries take turns, and the ratio is taken turn by turn. */
function startUp() {
  const table = {}
  for (const name of ['node24', 'node20']) {
    const { path, absence } = engines[name]
    if (absence) console.log(`NOT RUN on ${name}: ${absence}`)
    for (const { entry, peerEntry, most } of path ? START_UP_TARGETS : []) {
      const time = (library) => runJob(path, 'startUp', library).milliseconds
      const turns = Array.from({ length: 15 }, () => ({
        ours: time(`${manifest.name}/${entry}.js`),
        peer: time(`${PEER}/${peerEntry}.js`),
      }))
      const mean = (pick) => rounded(middleMean(turns.map(pick)))
      const ratio = mean(({ ours, peer }) => ours / peer)
      table[`${name}: import ${entry} and decode`] = {
        'ours, ms': mean(({ ours }) => ours),
        [`${PEER}, ms`]: mean(({ peer }) => peer),
        ratio,
        target: `${most}: ${ratio <= most ? 'met' : 'MISSED'}`,
      }
    }
  }
  return table
}

function firstUse() {
  const table = {}
  const ways = { node: onNode }
  if (engines.hermesV1.path) ways.hermesV1 = onHermes
  else console.log(`NOT RUN on Hermes V1: ${engines.hermesV1.absence}`)

  for (const [engine, measure] of Object.entries(ways)) {
    for (const label of ['shift_jis', 'gbk', 'big5', 'euc-kr']) {
      table[`${engine}: first ${label} decode, ms`] = bothLibraries((path) =>
        measure(`${path}/encoding.js`, label),
      )
    }
  }
  return table
}

function memory() {
  const table = {}
  for (const label of ['utf-8', 'windows-1251', 'shift_jis']) {
    for (const megabytes of [1, 10]) {
      const size = megabytes * 1e6
      const row = (table[`${label}, ${megabytes} MB`] = {})
      for (const [name, path] of Object.entries(LIBRARIES)) {
        const { milliseconds, bytes } = inFreshNode(
          3,
          'decode',
          `${path}/encoding.js`,
          label,
          hexOf(label),
          size,
        )
        row[`${name}: ns/B`] = rounded((milliseconds * 1e6) / size)
        row[`${name}: peak B/B`] = rounded(bytes / size)
      }
    }
  }
  return table
}

function limits() {
  const table = {}
  const add = (title, job, label, hex, megabytes) => {
    const { milliseconds, bytes } = inFreshNode(1, job, manifest.name, label, hex, megabytes * 1e6)
    table[`${title}, ${label}, ${megabytes} MB`] = {
      ms: rounded(milliseconds),
      'peak MB': rounded(bytes / 1e6),
    }
  }
  for (const label of ['utf-8', 'shift_jis']) {
    for (const megabytes of [10, 100]) add('valid', 'decode', label, hexOf(label), megabytes)
    for (const megabytes of [10, 100]) add('all errors', 'decode', label, 'ff', megabytes)
    for (const megabytes of [100, 1000]) add('streamed', 'stream', label, hexOf(label), megabytes)
    add('RangeError', 'tooLong', label, '41', 600)
  }
  return table
}

function asyncBase64() {
  const table = {}
  for (const name of ['toBase64', 'fromBase64']) {
    const sync = inFreshNode(3, 'base64', `${manifest.name}/base64`, name, 1e8)
    const { milliseconds, longestStall } = inFreshNode(
      3,
      'base64',
      `${manifest.name}/streams`,
      `${name}Async`,
      1e8,
    )
    table[`${name}Async, 100 MB`] = {
      ms: rounded(milliseconds),
      'synchronous ms': rounded(sync.milliseconds),
      'share of its speed': rounded(sync.milliseconds / milliseconds),
      'longest stall, ms': rounded(longestStall),
    }
  }
  return table
}

function repair() {
  const { path, absence } = engines.node24
  if (absence) console.log(`NOT RUN on Node 24, for which the targets are set: ${absence}`)
  return JSON.parse(execFileSync(path ?? process.execPath, [join(root, 'scripts/bench/repair.js')]))
}

/** Each gives a table for `console.table`. A filter picks them by name, as it does rows. */
export const COSTS = {
  'start-up': startUp,
  'first-use': firstUse,
  memory,
  limits,
  async: asyncBase64,
  repair,
}
