// The playground's work on a file, which needs no browser.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { preview } from '../../docs/playground/file/preview.js'
import { ALL } from '../../docs/playground/shared/encodings.js'
import * as library from '../../docs/playground/shared/library.js'
import { ascii, concat, hex } from '../support/bytes.js'
import { sample, sweepTitle } from '../support/sample.js'
import { DECODERS, referenceMarkedText } from './reference-errors.js'
import {
  askToSave,
  CHUNK_BYTES,
  encoded,
  findingsOf,
  opened,
  RUSSIAN,
  saved,
  UTF_8,
} from './support.js'

const { decodeText, detectCharset, encodeText, repairText } = library

const shownText = (bytes, charset) => preview(bytes, { charset }).pieces.join('')
const placesOf = (...args) =>
  findingsOf(...args).bad.listed.map(({ line, column }) => `${line}:${column}`)

test(
  sweepTitle('every charset is read and saved as the library does it, across chunks'),
  async () => {
    const line = 'a é Ж 東京日本語 한글 + ~\n'
    const text = line.repeat((1.1 * CHUNK_BYTES) / line.length)
    const utf8 = encodeText(text, 'utf-8')
    for (const charset of sample(ALL, 8, 'playground')) {
      const bytes = encodeText(text, charset, { unmappable: 'replace' })
      const written = await saved(utf8, { to: charset, unmappable: 'replace' })
      assert.ok(Buffer.from(written).equals(bytes), `saving as ${charset}`)
      const read = await saved(bytes, { reading: { charset }, to: 'utf-8' })
      assert.ok(String(Buffer.from(read)) === decodeText(bytes, { charset }), `reading ${charset}`)
    }
  },
)

test('it finds the same bad sequences as the reference decoders', () => {
  const fragments =
    `00 0E 21 24 28 30 41 7F 80 81 84 85 8E 8F 90 A1 A4 BD C2 D8 DC E0 E2 ED F0 F4 FD FE FF
    EFBFBD FDFF FFFD 8431A437 8130 8FA1 1B 1B24 1B2442 1B2842 1B2849 1B284A`.split(/\s+/)
  const parts = fc.array(fc.constantFrom(...fragments), { maxLength: 12 })
  // The first two bytes keep an input from starting with a byte order mark.
  const inputs = fc.sample(parts, { seed: 1, numRuns: 600 }).map((some) => `2020${some.join('')}`)
  const spell = (piece) =>
    piece.bytes ? `<${piece.offset}-${piece.offset + piece.bytes.length}>` : piece
  for (const id of Object.keys(DECODERS)) {
    for (const input of inputs) {
      const marked = preview(hex(input), { charset: id }).pieces.map(spell).join('')
      assert.equal(marked, referenceMarkedText(id, [...hex(input)]), `${id}: ${input}`)
    }
  }
})

test('neither a true U+FFFD nor half of a pair is taken for an error', () => {
  const bytes = concat(encoded('\ufffd\u{10000}', 'utf-8'), hex('FF 61 C0'))
  assert.deepEqual(findingsOf(bytes).bad, {
    count: 2,
    listed: [
      {
        offset: 7,
        line: 1,
        column: 3,
        bytes: hex('FF'),
        before: '\ufffd\u{10000}',
        after: 'a\ufffd',
      },
      {
        offset: 9,
        line: 1,
        column: 5,
        bytes: hex('C0'),
        before: '\ufffd\u{10000}\ufffda',
        after: '',
      },
    ],
  })
  const { losses } = askToSave(bytes, { to: 'gbk', unmappable: 'replace' })
  assert.deepEqual([losses.badCount, losses.changedCount], [2, 2])
})

test("only the chosen encoding's own byte order mark counts", () => {
  assert.equal(shownText(hex('FF FE 00 00 41 00 42 00 43 00'), 'utf-16le'), '\0ABC')
  assert.equal(shownText(encodeText('■\u00a0ab', 'cp437'), 'ibm437'), '■\u00a0ab')
})

test("look-alikes are the library's, and are listed before saving", async () => {
  const bytes = encoded('5 € ©', 'utf-8')
  const options = { to: 'us-ascii', unmappable: 'closest' }
  assert.deepEqual(await saved(bytes, options), ascii('5 EUR (C)'))
  const { changes } = askToSave(bytes, options).losses
  assert.deepEqual(changes.map(({ becomes }) => becomes).sort(), ['(C)', 'EUR'])
})

test('a declared DOS code page is obeyed', () => {
  const { reading, detection } = opened(encoded('<meta charset="ibm850">Käse', 'cp850'))
  assert.deepEqual([reading.charset, detection.source], ['ibm850', 'declaration'])
})

test("the readings are the library's, each shown where it differs, however late", () => {
  const names = 'Łukasz Żółć, Paweł Świątek, Małgorzata Dąbrowska'
  const bytes = encoded(`Müller\n${'plain line\n'.repeat(30_000)}${names}\n`, 'cp1250')
  const { charset, alternatives } = detectCharset(bytes)
  const { readings } = opened(bytes)
  assert.equal(charset, 'windows-1250')
  assert.deepEqual(
    readings.slice(0, alternatives.length + 1).map(({ reading }) => reading.charset),
    [charset, ...alternatives],
  )
  const { excerpt, instead } = readings.find(({ reading }) => reading.charset === 'windows-1252')
  assert.equal(excerpt, iconv.decode(encoded(names, 'cp1250'), 'cp1252'))
  assert.equal(instead, names)
})

test('two readings that start alike are shown where they part', () => {
  const { readings } = opened(
    encoded('Zoë\nLefèvre, crème brûlée\nŁucja Żak, Łódź\nIn\n').with(-2, 0xe9),
  )
  assert.ok(readings.some(({ against }) => against.charset !== 'utf-8'))
  for (const { excerpt, instead } of readings.slice(1)) assert.notEqual(excerpt, instead)
  assert.equal(new Set(readings.map(({ excerpt }) => excerpt)).size, readings.length)
})

test('an excerpt is whole where a chunk ends inside it', () => {
  for (const before of [0, 1, 2, 9]) {
    const bytes = encoded(`${'\n'.repeat(CHUNK_BYTES - before)}${RUSSIAN}`, 'utf-8')
    assert.equal(opened(bytes).readings[0].excerpt, RUSSIAN)
  }
})

test('the content is offered against a mark or a declaration, but ASCII has one reading', () => {
  for (const start of [hex('EF BB BF'), ascii('<meta charset="latin1">\n')]) {
    const { readings } = opened(concat(start, encoded(RUSSIAN, 'koi8-r')))
    assert.deepEqual([readings[1].reading.charset, readings[1].excerpt], ['koi8-r', RUSSIAN])
    assert.ok(readings.some(({ reading }) => reading.charset === 'windows-1252'))
    assert.deepEqual(opened(concat(start, ascii('plain'))).readings, [])
  }
  assert.deepEqual(opened(ascii('plain')).readings, [])
})

test('lines end in LF, CR or CR LF, and columns count characters', () => {
  const text = '\ufeffa\0\nb\r\n\u{1f600}é\0\r\r\n\0\0'
  for (const [charset, bad] of [
    ['utf-8', 'FF'],
    ['utf-16le', '00 DC'],
    ['utf-32be', '00 11 00 00'],
  ]) {
    const parts = text.split('\0').flatMap((part) => [hex(bad), encoded(part, charset)])
    assert.deepEqual(placesOf(concat(...parts.slice(1)), { charset }), ['1:2', '3:3', '5:1', '5:2'])
  }
})

test('the place and the nearby text do not depend on where a chunk ends', () => {
  const end = concat(encoded('\r\nKöln '), hex('E2 82'), encoded(' Süd\r\n'))
  for (let inFirst = 0; inFirst <= end.length; inFirst++) {
    const { listed } = findingsOf(concat(new Uint8Array(CHUNK_BYTES - inFirst).fill(0x61), end)).bad
    assert.deepEqual(
      listed.map(({ line, column, before, after }) => [line, column, before, after]),
      [[2, 6, 'Köln ', ' Süd']],
    )
  }
})

test('every bad sequence is counted, and the first thousand are placed', () => {
  const bytes = new Uint8Array(CHUNK_BYTES + 5).fill(0x80)
  assert.equal(findingsOf(bytes).bad.count, bytes.length)
  assert.equal(placesOf(bytes).at(-1), '1:1000')
})

test('a fallback that suits the bad rows is offered, and only for bad rows', async () => {
  const start = 'Zoë Lefèvre, Besançon, crème brûlée\n'.repeat(20)
  for (const [row, fallback] of [
    [RUSSIAN, 'windows-1251'],
    ['Jürgen Weiß, Köln', 'windows-1252'],
  ]) {
    const bytes = concat(encoded(start), encoded(row, fallback))
    assert.equal(findingsOf(bytes).fallback, fallback)
    assert.deepEqual(
      await saved(bytes, { reading: { ...UTF_8, fallback }, to: 'utf-8' }),
      encoded(start + row),
    )
  }
  assert.equal(findingsOf(encoded(start)).fallback, undefined)
  assert.equal(findingsOf(hex('61 00 00 DC'), { charset: 'utf-16le' }).fallback, undefined)
})

test('a legacy file with some rows in UTF-8 has that mixture among its readings', () => {
  const bytes = concat(encoded(`${RUSSIAN}\n`.repeat(40), 'cp1251'), encoded('Привет\n'))
  const mixed = opened(bytes).readings.find(({ reading }) => reading.fallback)
  assert.deepEqual(mixed.reading, { charset: 'utf-8', fallback: 'windows-1251' })
  assert.equal(mixed.excerpt, 'Привет')
})

test('a byte that the fallback lacks too is still bad, and a loss', () => {
  const bytes = hex('61 E1 20 E1 AA')
  const reading = { ...UTF_8, fallback: 'windows-1253' }
  const { bad, fallbackCount } = findingsOf(bytes, reading)
  assert.deepEqual([fallbackCount, bad.listed[0].offset, bad.listed[0].bytes], [2, 4, hex('AA')])
  assert.equal(askToSave(bytes, { reading, to: 'utf-8' }).losses.badCount, 1)
})

test("the repair is offered however late the damage is, and is the library's", async () => {
  assert.equal(findingsOf(encoded(RUSSIAN)).repairExample, undefined)
  for (const filler of ['\n', ' ']) {
    for (let inFirst = 3; inFirst < 10; inFirst++) {
      const text = `${filler.repeat(CHUNK_BYTES - inFirst)}EntrÃ©e`
      assert.equal(findingsOf(encoded(text)).repairExample.repaired.trim(), 'Entrée')
      const bytes = await saved(encoded(text), { reading: { ...UTF_8, repair: true }, to: 'utf-8' })
      assert.ok(decodeText(bytes) === repairText(text))
    }
  }
})

test('a repair leaves bad sequences where they are', () => {
  const { pieces } = preview(concat(encoded('EntrÃ©e '), hex('FF'), ascii('!')), {
    ...UTF_8,
    repair: true,
  })
  assert.deepEqual([pieces[0], pieces[1].offset, pieces[2]], ['Entrée ', 10, '!'])
})

test('every kind of loss is listed, the worst first', () => {
  const bytes = encoded('ééééééé 東京京 àáâãäåçèêëìíîï')
  const { changes } = askToSave(bytes, { to: 'us-ascii', unmappable: 'closest' }).losses
  assert.equal(changes.length, 17)
  assert.deepEqual(
    changes.slice(0, 3).map(({ character }) => character),
    ['京', '東', 'é'],
  )
})

test(sweepTitle('text with no reported loss reads back whole, in every charset'), async () => {
  const characters = [
    ...'a\0\x0e\x0f\x1b$(B+-&\\~\r\n\x80\xa0¥‾éÊ\u0304e\u0301ｶﾞЖ東한〜−\ue5e5\ufeff\ufffd😀',
  ]
  for (const to of sample(ALL, 8, 'losses')) {
    const options = { to, unmappable: 'closest', bom: false }
    const { changes = [] } = askToSave(encoded(characters.join('')), options).losses ?? {}
    const text = characters
      .filter((one) => !changes.some(({ character }) => character === one))
      .join('')
    const bytes = await saved(encoded(text), options)
    assert.equal(decodeText(bytes, { charset: to, bom: 'keep' }), text, to)
  }
})
