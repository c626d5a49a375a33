// The command on a file of 1 GB, beside the GNU tools.
import { spawnSync } from 'node:child_process'
import { appendFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createEncoder } from 'web-encoding-polyfill'
import { fail, manifest, root } from '../lib/project.js'
import { encodable, proseOf } from '../lib/prose.js'

const GNU_TIME = '/usr/bin/time'
const OURS = [process.execPath, join(root, manifest.bin['web-encoding'])]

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

function time(command) {
  const options = { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' }
  const { status, stderr } = spawnSync(GNU_TIME, ['-f', '%e %M', ...command], options)
  if (status !== 0) fail(`${command.join(' ')} failed: ${stderr}`)
  const [seconds, kibibytes] = stderr.trim().split(' ').map(Number)
  return [seconds, Math.round(kibibytes / 1024)]
}

export function measureCommand() {
  if (!existsSync(GNU_TIME)) fail(`NOT RUN: this needs GNU time, as ${GNU_TIME}`)
  const folder = mkdtempSync(join(tmpdir(), 'web-encoding-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const file = join(folder, 'input')
  const table = {}
  for (const [title, prepare] of Object.entries(JOBS)) {
    const [sample, ourArguments, gnu] = prepare()
    const block = Buffer.alloc(sample.length * Math.ceil(1e7 / sample.length), sample)
    for (let size = 0; size < 1e9; size += block.length) appendFileSync(file, block)
    const [seconds, peak] = time([...OURS, ...ourArguments.split(' '), file])
    const [gnuSeconds, gnuPeak] = time([...gnu.split(' '), file])
    table[title] = { seconds, 'peak MiB': peak, 'GNU seconds': gnuSeconds, 'GNU peak MiB': gnuPeak }
    rmSync(file)
  }
  return table
}
