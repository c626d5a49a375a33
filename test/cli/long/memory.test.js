import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pipeline } from 'node:stream/promises'
import { test } from 'node:test'
import { env } from '../../support/project.js'
import { COMMAND } from '../command.js'

const MEGABYTES = 400
const MOST_MEGABYTES_RESIDENT = 200

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`

const ASCII = 'plain ascii\n'
const FRENCH = 'un café très sucré\n'

const blockOf = (line) => line.repeat(1e6 / line.length)

/** It must end with `exitCode`, in flat memory. Returns the length and the end of what it wrote. */
async function convert(args, input, { exitCode = 0, readsAfter = 0 } = {}) {
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, COMMAND, ...args], { env })
  let stderr = ''
  let length = 0
  let tail = Buffer.alloc(0)
  child.stderr.on('data', (text) => (stderr += text))
  child.stdout.on('data', (bytes) => {
    length += bytes.length
    tail = Buffer.concat([tail, bytes.subarray(-100)]).subarray(-100)
  })
  child.stdout.pause()
  setTimeout(() => child.stdout.resume(), readsAfter)
  const [[status]] = await Promise.all([once(child, 'close'), pipeline(input, child.stdin)])

  assert.equal(status, exitCode, stderr)
  const peak = /peak (\d+)/.exec(stderr)[1] / 1024
  assert.ok(peak < MOST_MEGABYTES_RESIDENT, `${peak} MB`)
  return { length, tail }
}

for (const [title, line] of [
  ['whose first accent is in its last line', ASCII],
  ['with accents throughout', FRENCH],
]) {
  test(`-f auto stays in flat memory on ${MEGABYTES} MB ${title}`, async () => {
    const block = Buffer.from(blockOf(line), 'latin1')
    function* input() {
      for (let count = 0; count < MEGABYTES; count++) yield block
      yield Buffer.from(FRENCH, 'latin1')
    }

    const { length, tail } = await convert(['-f', 'auto'], input)
    assert.equal(length, MEGABYTES * Buffer.byteLength(blockOf(line)) + Buffer.byteLength(FRENCH))
    assert.ok(String(tail).endsWith(FRENCH))
  })
}

test(`--fallback and --repair stay in flat memory on a line of ${MEGABYTES} MB`, async () => {
  const filler = 'plain ascii '.repeat(400)
  const block = Buffer.from(blockOf(`${filler}Süd cafÃ\x83Â© `), 'latin1')
  const input = Array(MEGABYTES).fill(block)
  const { length, tail } = await convert(['--fallback', 'cp1252', '--repair'], input)
  assert.equal(
    length,
    MEGABYTES * Buffer.byteLength(String(block).replaceAll('\ufffd', 'ü').replaceAll('Ã©', 'é')),
  )
  assert.ok(String(tail).endsWith('Süd café '))
})

for (const charset of ['utf-8', 'utf-16le']) {
  test(`--check stays in flat memory on ${MEGABYTES} MB of ${charset}`, async () => {
    const block = Buffer.from(blockOf('un café très sucré\r\n'), charset)
    const blocks = Math.ceil((MEGABYTES * 1e6) / block.length)
    const input = [...Array(blocks).fill(block), Buffer.from('a東', charset)]
    const args = ['--check', '-f', charset, '-t', 'cp1252']
    const { tail } = await convert(args, input, { exitCode: 1 })
    assert.match(String(tail), new RegExp(`^standard input:${blocks * 50_000 + 1}:2: .*U\\+6771`))
  })
}

test('--check stays in flat memory with millions of problems and a slow reader', async () => {
  const input = Array(5).fill(Buffer.alloc(1e6, 0xff))
  const { tail } = await convert(['--check'], input, { exitCode: 1, readsAfter: 3000 })
  assert.match(String(tail), /:1:5000000: the byte FF at offset 4999999 /)
})
