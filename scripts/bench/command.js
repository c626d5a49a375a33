// The command on a file of 1 GB, beside the GNU tools.
import { spawnSync } from 'node:child_process'
import { appendFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createEncoder } from 'web-encoding-polyfill'
import { engines } from '../lib/engines.js'
import { fail, manifest, root } from '../lib/project.js'
import { encodable, proseOf } from '../lib/prose.js'

const GNU_TIME = '/usr/bin/time'
const OURS = [engines.node24.path ?? process.execPath, join(root, manifest.bin['web-encoding'])]

const encoded = (language, label) =>
  createEncoder(label).encode(encodable(proseOf(language), label))

/** Each is what the file repeats, our arguments, and the GNU command. */
const JOBS = {
  'Shift_JIS to UTF-8': () => [encoded('jpn', 'sjis'), '-f sjis', 'iconv -f cp932 -t utf-8'],
  'UTF-8 to windows-1251': () => [
    Buffer.from(encodable(proseOf('rus'), 'cp1251')),
    '-t cp1251',
    'iconv -f utf-8 -t cp1251',
  ],
  base64: () => [encoded('jpn', 'sjis'), 'base64', 'base64'],
  'base64 -d': () => [Buffer.from(`${'QUJD'.repeat(19)}\n`), 'base64 -d', 'base64 -d'],
}

/** The least that our speed divided by the GNU command's may be. */
const TARGETS = { 'Shift_JIS to UTF-8': 1.5 }

const TURNS = 3

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]

function time(command) {
  const options = { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' }
  const { status, stderr } = spawnSync(GNU_TIME, ['-f', '%e %M', ...command], options)
  if (status !== 0) fail(`${command.join(' ')} failed: ${stderr}`)
  const [seconds, kibibytes] = stderr.trim().split(' ').map(Number)
  return { seconds, peak: Math.round(kibibytes / 1024) }
}

/** The two commands take turns, and the ratio is taken turn by turn. */
function compare(ourCommand, gnuCommand, target) {
  const turns = Array.from({ length: TURNS }, () => ({
    ours: time(ourCommand),
    gnu: time(gnuCommand),
  }))
  const middle = (pick) => median(turns.map(pick))
  const ratio = Number(middle(({ ours, gnu }) => gnu.seconds / ours.seconds).toFixed(2))
  return {
    seconds: middle(({ ours }) => ours.seconds),
    'peak MiB': middle(({ ours }) => ours.peak),
    'GNU seconds': middle(({ gnu }) => gnu.seconds),
    'GNU peak MiB': middle(({ gnu }) => gnu.peak),
    ratio,
    ...(target && { target: `${target}: ${ratio >= target ? 'met' : 'MISSED'}` }),
  }
}

export function measureCommand() {
  if (!existsSync(GNU_TIME)) fail(`NOT RUN: this needs GNU time, as ${GNU_TIME}`)
  const { absence } = engines.node24
  if (absence) console.log(`NOT RUN on Node 24, for which the target is set: ${absence}`)
  const folder = mkdtempSync(join(tmpdir(), 'web-encoding-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const file = join(folder, 'input')
  const table = {}
  for (const [title, prepare] of Object.entries(JOBS)) {
    const [sample, ourArguments, gnu] = prepare()
    const block = Buffer.alloc(sample.length * Math.ceil(1e7 / sample.length), sample)
    for (let size = 0; size < 1e9; size += block.length) appendFileSync(file, block)
    const ours = [...OURS, ...ourArguments.split(' '), file]
    table[title] = compare(ours, [...gnu.split(' '), file], TARGETS[title])
    rmSync(file)
  }
  return table
}
