// Names that mean one thing on the web and another in iconv.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { concat, hex, spell } from '../support/bytes.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, outputOf, outputWith, webEncoding } from './command.js'

const isGnu = /GLIBC|GNU libc/.test(spawnSync('iconv', ['--version']).stdout)
const skip = !isGnu && "glibc's iconv is not installed"
if (skip) console.warn(`SKIPPED the comparison of names with iconv: ${skip}`)

const iconv = (args, input) => spawnSync('iconv', args, { input }).stdout

test(sweepTitle('with -c, a subset is read and written as in iconv'), { skip }, () => {
  const bytes = Uint8Array.from({ length: 224 }, (_, index) => 32 + index)
  const text = String.fromCharCode(...Array.from({ length: 0x2200 }, (_, index) => 32 + index))
  const names = [
    'ascii',
    'cp367',
    'l1',
    'iso-8859-9',
    'cp920',
    'iso8859-11',
    'tis620',
    'iso-ir-166',
  ]
  for (const name of sample(names, 2, 'subsets')) {
    for (const [flag, input] of Object.entries({ '-f': bytes, '-t': text })) {
      const args = ['-c', '-f', 'utf-8', '-t', 'utf-8', flag, name]
      assert.equal(spell(webEncoding(args, input).stdout), spell(iconv(args, input)), `${args}`)
    }
  }
})

test('what a subset lacks stops the command, at its offset', () => {
  const long = Buffer.alloc(70_000, 'a')
  assertFails(1, ['-f', 'ascii//'], concat(long, hex('E9')), /offset 70000: .* not valid US-ASCII/)
  assertFails(1, ['-t', 'latin5//'], 'Ğ€', /offset 2: ISO-8859-9 has no character U\+20AC/)
  const thai = concat(hex('80 80'), long, hex('80 A1'))
  assertFails(1, ['-f', 'tis-620//IGNORE', '-t', 'ascii'], thai, /offset 70003: .*U\+0E01/)
})

test('controls where Windows has characters get a warning, unless they come out unchanged', () => {
  outputWith(/are controls in ISO-8859-1.* -f windows-1252/, ['-c', '-f', 'latin1'], hex('80'))
  outputOf(['-f', 'latin1//', '-t', 'latin1//'], hex('80 92'))
})

test("outside iconv's style, and after a byte order mark, names keep their meaning", () => {
  assert.equal(String(outputOf(['-f', 'ascii'], hex('80'))), '€')
  assert.equal(String(outputOf(['-f', 'latin1', '-t', 'ascii//TRANSLIT'], hex('93'))), '"')
  assert.equal(spell(outputOf(['-s', '-f', 'utf-8//IGNORE', '-t', 'latin1'], '€')), '80')
  assert.equal(spell(outputOf(['-t', 'UnicodeBig'], 'a')), 'FE FF 00 61')
  assert.equal(String(outputOf(['-c', '-f', 'ascii'], '\ufeff€')), '€')
})

// A name, text that it has in iconv, and a character that only its superset has.
const SUPERSETS = [
  ['gb2312', 'a中文ā⒈Ω', '镕'],
  ['euc-cn', '中文', 'ⅰ'],
  ['euc-kr', 'a한글', '똠'],
  ['shift_jis', 'a日本ｱ表', '①'],
  ['euc-jp', 'a日本ｱ', '髙'],
  ['ucs-2be', 'aØ日', '😀'],
  ['ucs-2', 'aØ日', '😀'],
  ['unicode', 'aØ日', '😀'],
]

test(sweepTitle("a superset's characters get a warning, with advice that works"), () => {
  for (const [name, common, addition] of sample(SUPERSETS, 2, 'supersets')) {
    outputOf(['-c', '-t', name], common)
    const { status, stdout, stderr } = webEncoding(['-c', '-t', name], common + addition)
    assert.equal(status, 0)
    const advice = /lacks in iconv.* Type (.+) to keep them/.exec(stderr)[1].split(' ')
    assert.ok(spell(stdout).endsWith(spell(outputOf(['-c', ...advice], common + addition))), name)
  }
})

test('iconv has the common text, and lacks the addition', { skip }, () => {
  for (const [name, common, addition] of SUPERSETS) {
    const bytes = iconv(['-c', '-f', 'utf-8', '-t', name], common + addition)
    assert.equal(String(iconv(['-f', name, '-t', 'utf-8'], bytes)), common, name)
  }
})

test("outside iconv's style, only a name other than the charset's own gets that warning", () => {
  outputWith(/"ucs-2be" lacks/, ['-t', 'ucs-2be'], '😀')
  outputOf(['-t', 'shift_jis'], '①')
})

// A name, bytes, and how they are read here and not in iconv.
const DIFFERENCES = [
  ['gb2312', 'E9 46', '镕'],
  ['big5', '9D F7', '咗'],
  ['iso-2022-jp', '1B 24 42 2D 21 1B 28 42', '①'],
  ['shift_jis', '5C', '\\'],
  ['koi8-u', 'AE', 'ў'],
  ['cp1252', '81', '\x81'],
  ['turkish8', 'D0', 'Ğ'],
  ['thai8', '80', '€'],
  ['koi8', 'A3', 'ё'],
  ['koi8-ru', '93', '⌠'],
  ['ISO_646.irv:1983', '24 E9', '$'],
]

test(sweepTitle('the names that the manual lists are read as it says'), () => {
  for (const [name, bytes, text] of sample(DIFFERENCES, 2, 'differences')) {
    assert.equal(String(webEncoding(['-c', '-f', name], hex(bytes)).stdout), text, name)
  }
})

test('iconv reads those names otherwise', { skip }, () => {
  for (const [name, bytes, text] of DIFFERENCES) {
    assert.notEqual(String(iconv(['-c', '-f', name, '-t', 'utf-8'], hex(bytes))), text, name)
  }
})

test('the text just before a bad byte may be missing, but nothing after it is written', () => {
  const { status, stdout } = webEncoding([], concat(Buffer.alloc(200_000, 'a'), hex('FF 62')))
  assert.equal(status, 1)
  assert.match(String(stdout), /^a{100000,200000}$/)
})
