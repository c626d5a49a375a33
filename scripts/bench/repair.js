// Times `repairText` in this process, and prints a table as JSON.
import { repairText } from 'web-encoding-polyfill/charsets'
import { proseOf } from '../lib/prose.js'
import { MISREADINGS } from '../repair/garble.js'
import { REPAIR_TARGETS } from './targets.js'

const { leastSpeed, mostScans, mostGrowth } = REPAIR_TARGETS
const garble = MISREADINGS['windows-1252']

/** Flat, as text from a file is. */
const filled = (text, length) =>
  Buffer.from(text.repeat(Math.ceil(length / text.length))).toString()

function bestTime(action, runs) {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now()
    action()
    return performance.now() - start
  })
  return Math.min(...times)
}

const table = {}

function addRow(name, text, milliseconds, target, isMet, ratio) {
  const speed = Buffer.byteLength(text) / milliseconds / 1000
  table[name] = {
    'MB/s': Number(speed.toPrecision(3)),
    ...(ratio && { ratio: Number(ratio.toPrecision(3)) }),
    ...(target && { target: `${target}: ${isMet(speed) ? 'met' : 'MISSED'}` }),
  }
}

for (const language of 'fra ces vie rus ukr ell_monotonic arb hin cmn_hans jpn kor'.split(' ')) {
  const text = filled(proseOf(language), 500_000)
  if (repairText(text) !== text) throw new Error(`Right text in ${language} was changed`)
  const time = bestTime(() => repairText(text), 15)
  addRow(`right, ${language}`, text, time, `${leastSpeed} MB/s`, (speed) => speed >= leastSpeed)
}

const ascii = filled(proseOf('eng').replace(/[^\0-\x7f]/g, '-'), 2_000_000)
const asciiTime = bestTime(() => repairText(ascii), 30)
const scans = asciiTime / bestTime(() => /[\x80-\uffff]/.test(ascii), 30)
addRow('ASCII, in scans', ascii, asciiTime, `${mostScans}×`, () => scans <= mostScans, scans)

for (const language of ['fra', 'rus']) {
  const text = filled(garble(proseOf(language)), 200_000)
  const time = bestTime(() => repairText(text), 5)
  addRow(`garbled, ${language}`, text, time)
}

const HOSTILE = {
  'one stretch': (length) => filled('Ã©', length),
  'one doubtful stretch': (length) => filled('┌┐', length),
  'stretches in one line': (length) => filled('cafÃ© é ', length),
  'stretches inside a stretch': (length) => filled('Ã©×\x9c', length),
  'short lines': (length) => filled('Ã©\n', length),
  'three layers': (length) => filled(garble(garble(garble('é я'))), length),
  'a run of leads': (length) => `${filled('Â', length)}©©`,
  'leads, then continuations': (length) => filled('Ã', length / 2) + filled('ƒ', length / 2),
  'lost bytes': (length) => filled('Ã©â€?', length),
}

for (const [name, make] of Object.entries(HOSTILE)) {
  const [small, large] = [make(20_000), make(200_000)]
  const time = bestTime(() => repairText(large), 3)
  const growth = time / bestTime(() => repairText(small), 3)
  addRow(`ten times ${name}`, large, time, `${mostGrowth}×`, () => growth <= mostGrowth, growth)
}

console.log(JSON.stringify(table))
