// Each case runs in a process of its own, which reports how far the call raised its peak memory.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { root } from '../../scripts/lib/project.js'
import { env } from '../support/project.js'

const INPUT_BYTES = 30e6
const MOST_TIMES_INPUT = 4

/** The text is `start`, and then `unit` over and over, and then `end`. */
function measure(entry, call, [start, unit, end]) {
  const program = `
    import * as entry from 'web-encoding-polyfill/${entry}'
    const [start, unit, end] = ${JSON.stringify([start, unit, end])}
    const encoding = /[^\\0-\\xff]/.test(unit) ? 'utf16le' : 'latin1'
    const first = Buffer.byteLength(start, encoding)
    const last = first + ${INPUT_BYTES}
    const source = Buffer.alloc(last + Buffer.byteLength(end, encoding))
    source.write(start, encoding)
    source.fill(unit, first, last, encoding).write(end, last, encoding)
    const text = source.toString(encoding)
    const before = process.memoryUsage.rss()
    let result
    try {
      result = ${call}
    } catch (error) {
      result = error.name
    }
    const growth = process.resourceUsage().maxRSS * 1024 - before
    console.log(JSON.stringify({ result, times: growth / source.length }))`
  const args = ['--max-old-space-size=256', '--input-type=module', '-e', program]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env })
  assert.equal(status, 0, String(stderr))
  return JSON.parse(stdout)
}

function testMemory(name, entry, call, cases) {
  for (const [start, unit, end, expected] of cases) {
    const shape = JSON.stringify(`${start}${unit}…${end}`)
    test(`${name} needs at most ${MOST_TIMES_INPUT} times 30 MB of ${shape}`, (context) => {
      const { result, times } = measure(entry, call, [start, unit, end])
      context.diagnostic(`${times.toFixed(1)} times`)
      assert.equal(result, expected)
      assert.ok(times <= MOST_TIMES_INPUT, `${times} times`)
    })
  }
}

testMemory('fromHexLoose', 'hex', 'entry.fromHexLoose(text).length', [
  ['0x', 'ab:', 'ab', 10e6 + 1],
  ['', 'ab\u3000', '', 5e6],
  ['', 'ab', '\n', 15e6],
])

testMemory('fromBase64Loose', 'base64', 'entry.fromBase64Loose(text).length', [
  ['', 'A ', '', 11.25e6],
  ['', `${'Ab-_'.repeat(19)}Ab-\n`, '==', 22_218_750],
  ['', 'A ', '!!', 'SyntaxError'],
  ['', 'A\n', '-----END KEY-----', 'SyntaxError'],
])

testMemory('fromBase32Loose', 'base32', 'entry.fromBase32Loose(text).length', [
  ['', 'a-', '', 9.375e6],
])

const THROUGH_STREAM = `(await new Response(
  new ReadableStream({ start: (queue) => (queue.enqueue(text), queue.close()) })
    .pipeThrough(new entry.Base64DecoderStream({ skipLineBreaks: true })),
).arrayBuffer()).byteLength`

test('a stream reads or refuses a chunk of 30 MB within the heap', () => {
  assert.equal(measure('streams', THROUGH_STREAM, ['', 'A\r\n', '']).result, 7.5e6)
  assert.equal(measure('streams', THROUGH_STREAM, ['!', 'A', '']).result, 'SyntaxError')
})

testMemory(
  'a Content-Type',
  'charsets',
  'entry.decodeText(Uint8Array.of(0xe9), { contentType: text })',
  [
    ['a/b;c="', 'a\\"', '";charset=koi8-r', 'И'],
    ['a/b;charset="', '\\ ', 'koi8-r"', 'И'],
    ['a/b;charset=', 'A-', '', 'é'],
    ['', 'a/b,', 'a/b;charset=koi8-r', 'И'],
    ['a/b', ';c=d', ';charset=koi8-r', 'И'],
    ['', 'a/', '', 'é'],
    ['a/', 'B', ';charset=koi8-r', 'И'],
  ],
)
