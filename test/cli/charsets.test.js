import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { encodeText, listCharsets } from 'web-encoding-polyfill/charsets'
import { concat, hex, spell } from '../support/bytes.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, folderWith, outputOf, outputWith, start, webEncoding } from './command.js'

test('it takes the names that other software uses, and the DOS code pages', () => {
  assert.equal(String(outputOf(['-f', 'cp936'], hex('C4 E3 BA C3'))), '你好')
  assert.equal(String(outputOf(['-f', '437'], hex('4D 65 6E 81'))), 'Menü')
  assert.equal(spell(outputOf(['-t', 'CP858'], 'é€')), '82 D5')
  assertFails(1, ['-t', 'cp437'], `${'é'.repeat(40_000)}€`, /offset 80000: IBM437 has no .*U\+20AC/)
})

test('a later chunk of a DOS code page may start like a byte order mark', () => {
  const { folder } = folderWith({ file: concat(Buffer.alloc(65_536, 'a'), hex('FF FE 41')) })
  assert.equal(String(outputOf(['-f', 'cp437', 'file'], '', folder)).slice(65_535), 'a\xa0■A')
})

test('UTF-32 with a BOM is read as that, and UTF-16 that starts with a NUL is not', () => {
  const text = 'Zoë 😀\n'.repeat(5000)
  for (const charset of ['utf-32le', 'utf-32be']) {
    assert.ok(String(outputOf([], encodeText(text, charset, { bom: true }))) === text, charset)
  }
  assert.equal(String(outputOf([], hex('FF FE 00 00 41 00 42 00'))), '\0AB')
})

test('UTF-32 is recognised when its first character arrives in two parts', async () => {
  const child = start([])
  child.stdin.write(hex('FF FE 00 00 41 00'))
  await sleep(500)
  child.stdin.end(hex('00 00'))
  assert.equal(String(Buffer.concat(await child.stdout.toArray())), 'A')
})

test('UTF-32 is written with a BOM, read in either order, and has its offsets', () => {
  assert.equal(spell(outputOf(['-t', 'utf-32', '--bom'], 'é')), 'FF FE 00 00 E9 00 00 00')
  assert.equal(String(outputOf(['-f', 'utf-32'], hex('00 00 00 48 00 00 00 E9'))), 'Hé')
  const long = encodeText(`${'a'.repeat(20_000)}あ`, 'utf-32')
  assertFails(1, [], concat(long, hex('00 D8 00 00')), /offset 80008: .* not valid UTF-32LE/)
  assertFails(1, ['-t', 'koi8-r'], long, /offset 80004: .*U\+3042/)
})

test('a name is suggested for a slip in spelling', () => {
  assertFails(2, ['-f', 'shift-jsi'], '', /Did you mean "shift_jis"/)
  assertFails(2, ['-t', 'windos-1251'], '', /Did you mean "windows-1251"/)
  assertFails(2, ['-f', 'uft8'], '', /Did you mean "utf-8"/)
  assertFails(2, ['-f', 'windws-932'], '', /Did you mean "windows-932"/)
  assertFails(2, ['-f', 'windws-850'], '', /Did you mean "windows-850"/)
})

test('two slips in a short name are too many to guess from', () => {
  assertFails(2, ['-f', 'tqf8'], '', /unknown encoding "tqf8"\. --list/)
})

test(sweepTitle('the number or variant of another encoding is never suggested'), () => {
  const names = ['cp1048', 'cp721', 'windows-1259', 'iso-8859-12', 'utf-9', 'koi8-e', 'euc-tw']
  for (const name of sample([...names, 'ebcdic', 'macarabic', 'x'.repeat(50_000)], 3, 'names')) {
    const { status, stderr } = webEncoding(['-f', name])
    assert.match(stderr, /unknown encoding "[^"]+"\. --list/)
    assert.equal(status, 2)
  }
})

test("the web's meaning of a label is kept, with advice that works", () => {
  for (const [label, text, today, advised] of [
    ['ascii', 'aé', '61 E9', ['61 65', '61', '61 E9']],
    ['latin1', 'é“', 'E9 93', ['E9 22', 'E9', 'E9 93']],
    ['iso-8859-9', 'ğ“', 'F0 93', ['F0 22', 'F0', 'F0 93']],
    ['thai', 'ก“', 'A1 93', ['A1 22', 'A1', 'A1 93']],
    ['utf-16', 'é', 'E9 00', ['FF FE E9 00', 'E9 00']],
  ]) {
    const { status, stdout, stderr } = webEncoding(['-t', label], text)
    assert.deepEqual([status, spell(stdout)], [0, today])
    const advice = stderr.match(/-t \S+( --bom)?/g)
    assert.deepEqual(
      advice.map((flags) => spell(outputWith(/^$|dropped/, flags.split(' '), text))),
      advised,
    )
  }
})

test(sweepTitle('a name gets that warning exactly if -c drops what Windows added'), () => {
  const names = listCharsets()
    .filter(({ name }) => /^windows-(874|1252|1254)$/.test(name))
    .flatMap(({ aliases }) => aliases)
  for (const name of ['x-ansi', 'turkish', ...sample(names, 24, 'subsets')]) {
    const isWarned = webEncoding(['-t', name], '€').stderr !== ''
    assert.equal(spell(outputOf(['-cs', '-t', name], '€')), isWarned ? '' : '80', name)
  }
})

test('there is no warning where the meanings agree', () => {
  assert.equal(spell(outputOf(['-t', 'ascii'], 'a')), '61')
  assert.equal(spell(outputOf(['-t', 'latin1'], 'é')), 'E9')
  assert.equal(spell(outputOf(['-t', 'utf-16', '--bom'], 'a')), 'FF FE 61 00')
})

test('a declaration of UTF-7 is not obeyed, and the error says how to read it', () => {
  const page = '<meta charset=utf-7>+AOk-'
  assertFails(1, ['-f', 'auto'], page, /it is utf-7.* with -f/)
  assert.equal(webEncoding(['-f', 'utf-7'], page).stdout.toString(), '<meta charset=utf-7>é')
})
