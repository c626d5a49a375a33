import assert from 'node:assert/strict'
import { once } from 'node:events'
import { test } from 'node:test'
import { encodeText } from 'web-encoding-polyfill/charsets'
import { proseOf } from '../../scripts/lib/prose.js'
import { concat, hex, spell } from '../support/bytes.js'
import { needsPosix } from '../support/platform.js'
import { assertFails, folderWith, outputOf, outputWith, start, webEncoding } from './command.js'

const JAPANESE = '東京は日本の首都です。\n'
const PAGE = '<meta charset="koi8-r"><p>Привет, мир</p>\n'
const BINARY = hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52 00 00 01 00 00 00 01 00 08 06')

const { folder } = folderWith({
  'utf-8': 'Zoë\n',
  western: hex('5A 6F EB 0A'),
  marked: encodeText('Zoë\n', 'utf-32'),
  page: encodeText(PAGE, 'koi8-r'),
  stale: PAGE,
  mail: encodeText(JAPANESE, 'iso-2022-jp'),
  image: BINARY,
  ascii: 'plain',
})

test('-f auto detects each file on its own, and says what it chose', () => {
  const files = ['utf-8', 'western', 'marked', 'page', 'mail']
  const { status, stdout, stderr } = webEncoding(['-f', 'AUTO', ...files], '', folder)
  assert.deepEqual([status, String(stdout)], [0, 'Zoë\n'.repeat(3) + PAGE + JAPANESE])
  assert.deepEqual(stderr.match(/\S+: reading it as [^,]+/g), [
    'utf-8: reading it as utf-8',
    'western: reading it as windows-1252',
    'marked: reading it as utf-32le',
    'page: reading it as koi8-r',
    'mail: reading it as iso-2022-jp',
  ])
  assert.doesNotMatch(stderr, /utf-8.*unsure/)
})

test('-f auto says when it is unsure, doubts a stale declaration, and refuses binary data', () => {
  outputWith(/unsure/, ['-f', 'auto'], hex('61 E8 62'))
  outputWith(/looks like UTF-8, not KOI8-R/, ['-f', 'auto', 'stale'], '', folder)
  assertFails(1, ['-f', 'auto'], BINARY, /does not look like text/)
})

test('-f auto waits for a late accent, and offsets still count from the start', () => {
  for (const line of ['plain\n', '\x1b[31mred\x1b[0m\n']) {
    const text = `${line.repeat(30_000)}un café très sucré`
    const output = outputWith(/windows-1252/, ['-f', 'auto'], encodeText(text, 'latin1'))
    assert.ok(String(output) === text)
  }
  assertFails(1, ['-f', 'auto', '-t', 'koi8-r'], `${'a'.repeat(200_000)}あ`, /offset 200000: /)
})

test('it passes ASCII on before the input ends', async () => {
  for (const args of [[], ['-f', 'auto']]) {
    const child = start(args)
    child.stdin.write('the first line\n')
    assert.equal(String(await once(child.stdout, 'data')), 'the first line\n')
    child.stdin.end()
    await once(child, 'close')
  }
})

test("detect prints each file's encoding and the evidence", () => {
  const args = ['detect', 'utf-8', 'marked', 'page', 'stale', 'image', 'ascii', '-']
  const lines = String(outputWith(/^[^\n]*standard input: /, args, hex('61 E8 62'), folder)).split(
    '\n',
  )
  assert.deepEqual(lines, [
    'utf-8: utf-8 (by its content)',
    'marked: utf-32le (by its byte order mark)',
    'page: koi8-r (by its declaration)',
    'stale: koi8-r (by its declaration, but its content looks like utf-8)',
    'image: not text (by its content)',
    'ascii: utf-8 (by its content, which is all ASCII)',
    'standard input: windows-1252 (by its content, unsure)',
    '',
  ])
  assertFails(2, ['detect', '-f', 'sjis', 'page'], '', /does not go with detect/, folder)
})

test("detect escapes a name's control characters", needsPosix('such file names'), () => {
  const name = 'a\x1b[2J\nb'
  const output = outputOf(['detect', name], '', folderWith({ [name]: 'plain' }).folder)
  assert.equal(String(output), 'a\\u001b[2J\\u000ab: utf-8 (by its content, which is all ASCII)\n')
})

test('a file called "detect" is still converted', () => {
  const { folder } = folderWith({ detect: hex('E9') })
  assert.equal(String(outputOf(['-f', 'latin1', 'detect'], '', folder)), 'é')
})

test('with no -f, input that is not UTF-8 stops it, and the likely encoding is named', () => {
  const late = concat(Buffer.alloc(200_000, 'a'), encodeText(' un café très sucré', 'latin1'))
  assertFails(1, [], late, /offset 200007: .* not valid UTF-8.*-f windows-1252/)
  assertFails(1, [], BINARY, /does not look like text/)
  for (const charset of ['utf-32le', 'utf-32be']) {
    const { status, stderr } = webEncoding([], encodeText(JAPANESE, charset))
    assert.equal(status, 1)
    assert.match(stderr, new RegExp(`-f ${charset}`))
    assert.doesNotMatch(stderr, /utf-16/i)
  }
})

test('input that contradicts the encoding gets a warning, and the same output', () => {
  const english = 'Hello, world\n'
  for (const [args, input, likely, output = input] of [
    [[], encodeText(JAPANESE, 'iso-2022-jp'), 'iso-2022-jp'],
    [[], encodeText(english, 'utf-32le'), 'utf-32le'],
    [['-f', 'latin1', '-t', 'cp1252'], encodeText(JAPANESE.repeat(3), 'euc-jp'), 'euc-jp'],
    [['-f', 'gbk', '-t', 'gbk'], encodeText(proseOf('jpn').slice(0, 60), 'euc-jp'), 'euc-jp'],
    [['-f', 'koi8-r', '-t', 'koi8-r'], encodeText(proseOf('rus'), 'cp1251'), 'windows-1251'],
    [['-f', 'l9', '-t', 'l9'], encodeText('a “quoted” word', 'cp1252'), 'windows-1252'],
    [['-f', 'latin1'], 'Zoë', 'utf-8', Buffer.from('ZoÃ«')],
    [['-f', 'cp850', '-t', 'cp850'], Buffer.from(`${'a'.repeat(200_000)}ë`), 'utf-8'],
    [['-f', 'utf-16', '-t', 'utf-16le'], encodeText(english, 'utf-16be'), 'utf-16be'],
  ]) {
    const written = outputWith(new RegExp(`looks like .* -f ${likely}\n$`), args, input)
    assert.ok(spell(written) === spell(output), likely)
  }
})

test('a DOS, Mac or EBCDIC page is named in a warning, and so is text that is not EBCDIC', () => {
  const [french, german] = ['fra', 'deu_1996'].map((one) => proseOf(one))
  for (const [from, text, charset] of [
    ['cp1252', french, 'ibm850'],
    ['cp1252', german, 'macintosh'],
    ['cp1252', 'Hello, dear world', 'ibm037'],
    ['cp037', german.slice(0, 400), 'windows-1252'],
  ]) {
    const input = encodeText(text, charset, { unmappable: 'closest' })
    outputWith(new RegExp(`looks like .* -f ${charset}\n$`), ['-f', from], input)
  }
})

test('the right encoding gets no warning, even one that is never detected', () => {
  for (const [language, charset] of [
    ['fra', 'macintosh'],
    ['rus', 'cp855'],
    ['rus', 'koi8-u'],
    ['fra', 'cp863'],
    ['fra', 'cp297'],
    ['pol', 'iso-8859-2'],
  ]) {
    outputOf(['-f', charset], encodeText(proseOf(language), charset, { unmappable: 'closest' }))
  }
})
