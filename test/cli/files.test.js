import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  linkSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { hex, spell } from '../support/bytes.js'
import { needsPosix } from '../support/platform.js'
import { assertFails, COMMAND, folderWith, start, webEncoding } from './command.js'
import { needsTerminal } from './shell.js'

test('-o writes onto its own input', () => {
  const { folder, listing, path } = folderWith({ notes: 'é'.repeat(100_000) })
  assert.equal(webEncoding(['-t', 'latin1', 'notes', '-o', 'notes'], '', folder).status, 0)
  assert.ok(readFileSync(path('notes')).equals(Buffer.alloc(100_000, 0xe9)))
  assert.deepEqual(listing(), ['notes'])
})

test('-o writes through a link, and keeps the mode', needsPosix('file modes'), () => {
  const { folder, listing, path } = folderWith({ 'my notes.txt': 'é'.repeat(100_000) })
  chmodSync(path('my notes.txt'), 0o640)
  symlinkSync('my notes.txt', path('link'))
  assert.equal(webEncoding(['-t', 'latin1', 'my notes.txt', '-o', 'link'], '', folder).status, 0)
  assert.ok(readFileSync(path('my notes.txt')).equals(Buffer.alloc(100_000, 0xe9)))
  assert.equal(statSync(path('my notes.txt')).mode & 0o777, 0o640)
  assert.ok(lstatSync(path('link')).isSymbolicLink())
  assert.deepEqual(listing(), ['link', 'my notes.txt'])
})

test('-o leaves all as it was after bad data', () => {
  const { folder, listing, path } = folderWith({ bad: hex('41 FF') })
  for (const output of ['bad', 'new']) {
    const { status, stderr } = webEncoding(['bad', '-o', output], '', folder)
    assert.deepEqual([status, stderr.includes('bad: offset 1')], [1, true])
  }
  assert.deepEqual([listing(), spell(readFileSync(path('bad')))], [['bad'], '41 FF'])
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`-o leaves all as it was after ${signal}`, needsPosix('signals to send'), async () => {
    const { folder, listing, path } = folderWith({ out: 'before' })
    const child = start(['-o', 'out'], folder)
    child.stdin.write('the start of something')
    while (listing().length < 2) await sleep(10)
    child.kill(signal)
    assert.deepEqual(await once(child, 'exit'), [null, signal])
    assert.deepEqual([listing(), readFileSync(path('out'), 'utf8')], [['out'], 'before'])
  })
}

test('a signal does not wait for the end of a file', needsPosix('signals to send'), async () => {
  const { folder, listing, path } = folderWith({ input: '' })
  const characters = 2 ** 28
  truncateSync(path('input'), 4 * characters)
  const child = start(['-f', 'utf-32le', 'input', '-o', 'out'], folder)
  const findUnfinished = () => listing().find((name) => name !== 'input')
  while (!findUnfinished() || statSync(path(findUnfinished())).size === 0) await sleep(10)
  linkSync(path(findUnfinished()), path('written'))
  child.kill('SIGINT')
  assert.deepEqual(await once(child, 'exit'), [null, 'SIGINT'])
  assert.ok(statSync(path('written')).size < characters)
})

test('a path that cannot be used is named, with the reason', () => {
  const { folder } = folderWith({})
  assertFails(2, ['.'], '', /cannot read \.: it is a directory/, folder)
  assertFails(2, ['-o', 'no/such'], 'a', /cannot write no\/such: no such file/, folder)
})

test('-o writes to a device, and does not replace it', needsPosix('/dev/null'), () => {
  assert.equal(webEncoding(['-o', '/dev/null'], 'a').status, 0)
  assert.ok(statSync('/dev/null').isCharacterDevice())
})

test('a closed pipe ends it quietly', async () => {
  const { folder } = folderWith({ big: 'a'.repeat(1e7) })
  const child = start(['big'], folder)
  let stderr = ''
  child.stderr.on('data', (text) => (stderr += text))
  await once(child.stdout, 'readable')
  child.stdout.destroy()
  assert.deepEqual([(await once(child, 'close'))[0], stderr], [0, ''])
})

test('long work shows a progress line, on a terminal only, and clears it', needsTerminal, () => {
  const slowly = `(echo text; sleep 2; echo more) | "${process.execPath}" "${COMMAND}" > /dev/null`
  const onTerminal = String(spawnSync('script', ['-qec', slowly, '/dev/null']).stdout)
  assert.equal(onTerminal, '\r\x1b[K0 MB\r\x1b[K')
  assert.equal(String(spawnSync('sh', ['-c', slowly]).stderr), '')
})
