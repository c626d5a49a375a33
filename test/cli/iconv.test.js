import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { test } from 'node:test'
import { concat, hex, spell } from '../support/bytes.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, folderWith, outputOf, outputWith, webEncoding } from './command.js'

const utf8 = (text) => Buffer.from(text)
const DAMAGED = concat(utf8('aé'), hex('FF'), utf8('あ\ufffdb'))

// The arguments, standard input, and the output.
const CASES = [
  ['--from-code=ISO-8859-1 --to-code UTF-8', hex('E9'), utf8('é')],
  ['-fCP850 -tUTF-16BE', hex('82'), hex('00 E9')],
  ['-f koi8-r --from-code=latin1', hex('E9'), utf8('é')],
  ['-c -f utf8 -t utf8', DAMAGED, utf8('aéあ\ufffdb')],
  ['-sc -t ASCII', DAMAGED, utf8('ab')],
  ['-c -t latin1', utf8('é€'), hex('E9')],
  ['-t ISO-8859-1//ignore', DAMAGED, hex('61 E9 62')],
  ['-t //IGNORE', DAMAGED, utf8('aéあ\ufffdb')],
  ['-t UTF-16//IGNORE', utf8('é'), hex('FF FE E9 00')],
  ['-t ascii//TRANSLIT', utf8('“Straße”… é€©½あ'), utf8('"Strasse"... eEUR(C) 1/2 ?')],
  ['-t ISO-8859-15//Translit', utf8('é€ł'), hex('E9 A4 6C')],
  ['-t ascii//TRANSLIT//IGNORE', DAMAGED, utf8('ae??b')],
  ['-t ascii//ignore,translit', DAMAGED, utf8('ae??b')],
  ['-c -t US-ASCII//TRANSLIT', DAMAGED, utf8('ae??b')],
  ['-c -f ascii', hex('61 E9 62'), utf8('ab')],
  ['-f latin1// -t latin1//', hex('80 92'), hex('80 92')],
  ['-f latin1// -t latin1', hex('80 92'), hex('80 92')],
  ['-f l5 -t utf-8//', hex('80 D0'), utf8('\x80Ğ')],
  ['-c -t iso-8859-9', utf8('€\x80Ğ'), hex('80 D0')],
  ['-t latin5//TRANSLIT', utf8('€Ğ'), hex('45 55 52 D0')],
  ['-c -f tis-620', hex('80 A0 A1 DB'), utf8('ก')],
  ['-c -t tis-620', utf8('€\x81\xa0ก'), hex('A1')],
  ['-c -f iso-8859-11', hex('80 A0 A1 DB'), utf8('\x80\xa0ก')],
  ['-c -f cp1254', hex('80'), utf8('€')],
  ['-t unicode//', utf8('é'), hex('FF FE E9 00')],
  ['-c -t UNICODEBIG', utf8('é'), hex('00 E9')],
  ['-t UnicodeLittle//', utf8('é'), hex('E9 00')],
  ['-f latin1 one - two', hex('2D'), utf8('é-ü')],
]

const { folder } = folderWith({ one: hex('E9'), two: hex('FC') })

test(sweepTitle('what people type for iconv works'), () => {
  for (const [args, input, expected] of sample(CASES, 6, 'iconv')) {
    const { status, stdout } = webEncoding(args.split(' '), input, folder)
    assert.deepEqual([status, spell(stdout)], [0, spell(expected)], args)
  }
})

const isGnu = /GLIBC|GNU libc/.test(spawnSync('iconv', ['--version']).stdout)

test('GNU iconv writes the same', { skip: !isGnu && "glibc's iconv is not installed" }, () => {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' }
  for (const [args, input, expected] of CASES) {
    const { stdout } = spawnSync('iconv', args.split(' '), { input, cwd: folder, env })
    assert.equal(spell(stdout), spell(expected), args)
  }
})

test('-c counts what it drops, unless -s is given', () => {
  outputWith(/standard input: dropped 3 characters/, ['-c', '-t', 'latin1'], DAMAGED)
  outputOf(['-cs', '-t', 'latin1'], DAMAGED)
})

test('a suffix excuses only what it names', () => {
  assertFails(1, ['-t', 'ascii//TRANSLIT'], DAMAGED, /offset 3: .* not valid UTF-8/)
  assertFails(1, ['-t', 'ascii//'], 'aé', /offset 1: US-ASCII has no character U\+00E9/)
  const input = concat(hex('FF FF'), utf8('a'.repeat(70_000)), hex('FF 61'), utf8('あ'))
  assertFails(1, ['-f', 'utf-8//IGNORE', '-t', 'koi8-r'], input, /offset 70004: .*U\+3042/)
  assertFails(2, ['-t', 'ascii//TRANSLATE'], '', /neither \/\/IGNORE nor \/\/TRANSLIT/)
})

test('several files make one text, and each has its own BOM and offsets', () => {
  const files = { a: '\ufeffあ', b: hex('FE FF 30 44'), c: 'ab😀' }
  const { folder } = folderWith(files)
  const convert = (...args) => spell(outputOf([...args, 'a', 'b'], '', folder))
  assert.equal(convert('-t', 'utf-16be', '--bom'), 'FE FF 30 42 30 44')
  assert.equal(convert('-t', 'iso-2022-jp'), '1B 24 42 24 22 24 24 1B 28 42')
  assertFails(1, ['-t', 'sjis', 'a', 'b', 'c'], '', /: c: offset 2: .*U\+1F600/, folder)
  assert.equal(String(outputOf(['-', 'a', '-'], 'x', folder)), 'xあ')
})

test('it goes on past a missing file and then fails, so that -o writes nothing', () => {
  const { folder, path } = folderWith({ a: 'a', b: 'b' })
  const { status, stdout, stderr } = webEncoding(['a', 'none', 'b'], '', folder)
  assert.deepEqual([status, String(stdout)], [2, 'ab'])
  assert.match(stderr, /cannot read none: no such file.*\n.*1 of the 3 files/)
  assertFails(2, ['a', 'none', '-o', 'out'], '', /cannot read none/, folder)
  assert.ok(!existsSync(path('out')))
})
