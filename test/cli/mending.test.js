import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import { assertFails, folderWith, outputOf, outputWith } from './command.js'

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const western = (text) => encodeText(text, 'windows-1252')

const MIXED = join('Köln', western(' Süd'))
const FALLBACK = ['--fallback', 'cp1252']
const ROWS = '17,Müller,Straße 5,Zürich\n'.repeat(20_000)
const RARE = '18,Jörg,Köln\n'

test('--fallback reads a mixed file, and counts for each file unless silenced', () => {
  const { folder } = folderWith({ a: MIXED, b: 'Köln' })
  const counts = /^.*a: read 1 byte as windows-1252\n.*b: read 0 bytes as windows-1252\n$/
  assert.equal(String(outputWith(counts, [...FALLBACK, 'a', 'b'], '', folder)), 'Köln SüdKöln')
  assert.equal(String(outputOf(['-s', ...FALLBACK], MIXED)), 'Köln Süd')
  const late = join(western(ROWS), RARE)
  assert.ok(String(outputOf(['-s', '-f', 'auto', ...FALLBACK], late)) === ROWS + RARE)
})

test('--fallback takes only a single-byte encoding', () => {
  for (const name of ['gbk', 'auto']) assertFails(2, ['--fallback', name], '', /single-byte/)
  assertFails(2, ['--fallback', 'nonsense'], '', /unknown encoding/)
  assertFails(2, ['detect', ...FALLBACK], '', /does not go with detect/)
})

test('a byte that the fallback lacks stops the command, or is replaced or dropped', () => {
  const [args, input] = [['--fallback', 'cp1253'], join('\ufffd', [0xe1, 0xd2, 0x21])]
  assertFails(1, args, input, /offset 4: the bytes are not valid UTF-8 or windows-1253/)
  assert.equal(String(outputWith(/replaced 1 /, [...args, '--lossy'], input)), '\ufffdα\ufffd!')
  assert.equal(String(outputWith(/dropped 1 /, [...args, '-c'], input)), '\ufffdα!')
})

test('-f auto with a fallback still refuses what is not text', () => {
  const image = Buffer.from(
    '89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489',
    'hex',
  )
  assertFails(1, ['-f', 'auto', ...FALLBACK], image, /does not look like text/)
})

test('under --fallback, an unmappable character has its own offset', () => {
  const args = [...FALLBACK, '-t', 'iso-8859-2']
  const start = join(western(ROWS), 'ö')
  for (const [end, offset] of [
    [western('é€x'), 1],
    [western('é€'), 1],
    [join(western('é'), '東'), 1],
    [western('ñ!'), 0],
  ]) {
    assertFails(1, args, join(start, end), new RegExp(`offset ${start.length + offset}: ISO`))
  }
})

test('the mismatch warning is about the fallback', () => {
  const russian = encodeText('Он живёт в Москве и работает в школе.\n'.repeat(9), 'cp1251')
  outputWith(/with --fallback windows-1251/, FALLBACK, join('Привет\n', russian))
  outputWith(/^[^\n]*read 60000 bytes[^\n]*\n$/, FALLBACK, join(RARE, western(ROWS)))
})

test('a mixed file is called that, whichever part is larger', () => {
  const advice = /mix UTF-8 and windows-1252. Read it with (-f utf-8 )?--fallback windows-1252/
  const { folder } = folderWith({ old: join(western(ROWS), RARE), new: join(ROWS, western(RARE)) })
  outputWith(advice, ['-f', 'auto', 'old'], '', folder)
  outputWith(advice, ['-f', 'auto', '--lossy', 'new'], '', folder)
  assertFails(1, ['-f', 'auto', 'new'], '', advice, folder)
  assertFails(1, ['new'], '', advice, folder)
  for (const name of ['old', 'new']) outputWith(advice, ['detect', name], '', folder)
  for (const pure of [ROWS, western(`„groß“ ${ROWS}`)]) outputOf(['detect'], pure)
})

const garble = (text) => decodeText(Buffer.from(text), { charset: 'windows-1252' })

test('--repair mends garbled lines, and counts them unless silenced', () => {
  const input = `${garble('Entrée')}\r\nZoë\n${garble(garble('café'))}`
  assert.equal(String(outputWith(/repaired 2 lines/, ['--repair'], input)), 'Entrée\r\nZoë\ncafé')
  assert.equal(
    String(outputOf(['-s', '--repair', ...FALLBACK], join(garble('Köln'), western('\nSüd')))),
    'Köln\nSüd',
  )
})

test('--among and --locale go with --repair', () => {
  const title = 'Группа крови на рукаве\n'
  const input = decodeText(encodeText(title, 'cp1251'), { charset: 'latin1' })
  for (const hint of [
    ['--among', 'cp1251'],
    ['--locale', 'ru'],
  ]) {
    assert.equal(String(outputOf(['-s', '--repair', ...hint], input)), title)
  }
})

test('--repair mends a long line whole, wherever the reads are cut', () => {
  for (const words of ['un café très sucré ', '東京は日本の首都です。']) {
    for (const indent of ['', 'x', 'xx']) {
      const line = indent + words.repeat(8000)
      assert.ok(String(outputWith(/repaired 1 line\n/, ['--repair'], garble(line))) === line, words)
    }
  }
})

test('under --repair, the offset of an unmappable character counts the garbled bytes', () => {
  for (const [start, end] of [
    [garble('é\n'.repeat(50_000) + 'café très '), garble('東京 été')],
    [garble('café '.repeat(30_000)), '東 x'],
    [garble(garble('Müller é ')), garble(garble('Привет'))],
    ['é ü é', `東 ${garble('café très')}`],
    [`Zoë and ${garble('café très ')}`, `東 ${garble('été')}`],
  ]) {
    assertFails(
      1,
      ['--repair', '-t', 'cp1252'],
      start + end,
      new RegExp(`offset ${Buffer.byteLength(start)}:`),
    )
  }
})
