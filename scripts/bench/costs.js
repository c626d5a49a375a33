// What throughput does not show: import and first-use time, peak memory, and the limits.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createEncoder } from 'web-encoding-polyfill'
import { engines } from '../lib/engines.js'
import { bundleForHermes } from '../lib/hermes.js'
import { manifest, root } from '../lib/project.js'
import { PEER } from './targets.js'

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

function inFreshNode(runs, ...args) {
  const command = [join(root, 'scripts/bench/fresh-process.js'), ...args]
  const results = Array.from({ length: runs }, () =>
    JSON.parse(execFileSync(process.execPath, command)),
  )
  const median = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[runs >> 1]
  return Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(key)]))
}

function onNode(library, label) {
  const job = label ? ['firstUse', library, label, firstPair(label)] : ['import', library]
  return inFreshNode(5, ...job).milliseconds
}

const hermesBundles = {}

/** Hermes's clock is coarse, so each figure is the mean of many evaluations of the whole bundle. */
function onHermes(library, label) {
  const bundle = (hermesBundles[library] ??= bundleForHermes(
    `import * as library from '${library}'; globalThis.library = library`,
  ))
  const bytes = label && JSON.stringify([...Buffer.from(firstPair(label), 'hex')])
  const use = `new library.TextDecoder('${label}').decode(new Uint8Array(${bytes}))`
  const script = `function load() { ${bundle} }
    var elapsed = 0, runs = 0
    for (load(); elapsed < 200; runs++) {
      ${label ? 'load()' : ''}
      var start = Date.now()
      ${label ? use : 'load()'}
      elapsed += Date.now() - start
    }
    print(elapsed / runs)`
  const file = join(root, '.build/bench.js')
  writeFileSync(file, script)
  return Number(execFileSync(engines.hermes.path, ['-O', '-w', file]))
}

const bothLibraries = (measure) =>
  Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, path]) => [name, rounded(measure(path))]),
  )

function startUp() {
  const table = {}
  const ways = { node: onNode }
  if (engines.hermes.path) ways.hermes = onHermes
  else console.log(`NOT RUN on Hermes: ${engines.hermes.absence}`)

  for (const [engine, measure] of Object.entries(ways)) {
    for (const entry of ['encoding-lite', 'encoding']) {
      table[`${engine}: import ${entry}, ms`] = bothLibraries((path) =>
        measure(`${path}/${entry}.js`),
      )
    }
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

/** Each gives a table for `console.table`. A filter picks them by name, as it does rows. */
export const COSTS = { 'start-up': startUp, memory, limits, async: asyncBase64 }
