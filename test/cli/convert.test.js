import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder } from 'web-encoding-polyfill'
import { manifest } from '../../scripts/lib/project.js'
import { encodable, proseOf } from '../../scripts/lib/prose.js'
import { concat, hex, spell } from '../support/bytes.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, outputOf, webEncoding } from './command.js'

const encode = (label, text) => createEncoder(label).encode(text)

test('prose of many chunks goes there and back, with its line ends left alone', () => {
  for (const [language, label] of [
    ['jpn', 'iso-2022-jp'],
    ['cmn_hans', 'gb18030'],
    ['rus', 'utf-16be'],
  ]) {
    const text = `${encodable(proseOf(language), label)}\r\n`.repeat(30)
    const bytes = outputOf(['-t', label], text)
    assert.ok(bytes.equals(encode(label, text)), label)
    assert.ok(String(outputOf(['-f', label], bytes)) === text, label)
  }
})

test('a BOM wins over -f and is dropped; --bom writes one', () => {
  for (const label of ['utf-8', 'utf-16le', 'utf-16be']) {
    assert.equal(String(outputOf(['-f', 'sjis'], encode(label, '\ufeffé\r\n'))), 'é\r\n')
    assert.equal(
      spell(outputOf(['-t', label, '--bom'], '\ufeffé')),
      spell(encode(label, '\ufeffé')),
    )
  }
  assert.equal(outputOf([], '').length, 0)
})

test('a bad byte stops it with the file, the offset, the cause and the flag', () => {
  const input = concat(encode('sjis', 'あ'.repeat(50_000)), hex('FF'))
  assertFails(
    1,
    ['-f', 'sjis'],
    input,
    /standard input: offset 100000: .* not valid Shift_JIS.*--lossy/,
  )
  assertFails(1, [], hex('EF BB BF 41 E2 82'), /offset 4: .* not valid UTF-8/)
})

test("an unmappable character's offset counts the input's bytes, across chunks too", () => {
  assertFails(
    1,
    ['-t', 'latin1'],
    '\ufeffé😀',
    /offset 5: windows-1252 has no character U\+1F600.*--lossy/,
  )
  for (const count of [65_535, 65_536, 200_000]) {
    const input = encode('euc-jp', `${'a'.repeat(count)}あ`)
    assertFails(
      1,
      ['-f', 'euc-jp', '-t', 'koi8-r'],
      input,
      new RegExp(`offset ${count}: .*U\\+3042`),
    )
  }
})

test('--lossy goes on, and counts what it replaced and nothing else', () => {
  const input = concat(encode('utf-8', 'あ\ufffd'), hex('FF 41 E2'))
  const lossy = (...args) => webEncoding(['--lossy', ...args], input)
  assert.deepEqual([lossy().status, String(lossy().stdout)], [0, 'あ\ufffd\ufffdA\ufffd'])
  assert.match(lossy().stderr, /replaced 2 characters/)
  assert.equal(String(lossy('-t', 'latin1').stdout), '???A?')
  assert.match(lossy('-t', 'latin1').stderr, /replaced 4 characters/)
  assert.equal(String(outputOf(['--lossy'], 'fine')), 'fine')
})

test(sweepTitle('UTF-16 without a BOM is named as the cause, in any script'), () => {
  for (const language of ['eng', 'fra', 'rus', 'arb', 'tha', 'jpn', 'cmn_hans', 'kor']) {
    for (const name of sample(['UTF-16LE', 'UTF-16BE'], 2, language)) {
      assertFails(1, [], encode(name, proseOf(language)), new RegExp(`looks like ${name} without`))
    }
  }
  assert.equal(webEncoding([], 'one file\0another\0').status, 0)
  assert.equal(webEncoding(['--lossy'], hex('41 00 42 00')).stdout.length, 4)
})

test('bad usage exits with 2', () => {
  assertFails(2, ['-f', 'iso-2022-cn'], '', /unsafe/)
  assertFails(2, ['--bom', '-t', 'sjis'], '', /no byte order mark/)
  assertFails(2, ['--nothing'], '', /--nothing.*--help/)
  assertFails(2, ['-t', 'auto'], '', /goes with -f/)
  assertFails(2, ['-d'], '', /goes with base64/)
  assertFails(2, ['hex', '-f', 'sjis'], '', /does not go with hex/)
  assertFails(2, ['hex', 'one', 'two'], '', /one file at most/)
  assertFails(2, ['\x1b[2J\x9bあ'], '', /cannot read \\u001b\[2J\\u009bあ: no such file/)
})

test('--help, --version and --list', () => {
  assert.match(String(outputOf(['--help'])), /^Usage: web-encoding/)
  assert.equal(String(outputOf(['--version'])), `${manifest.version}\n`)
  const list = String(outputOf(['--list']))
    .trim()
    .split('\n')
  for (const name of ['cp932', 'ibm437', 'utf-32']) {
    assert.ok(
      list.some((line) => line.split(' ').includes(name)),
      name,
    )
  }
  assert.match(
    list.find((line) => line.startsWith('Shift_JIS')),
    / sjis /,
  )
})
