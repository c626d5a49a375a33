// The playground's work on a file, which needs no browser.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { identify } from '../../docs/playground/file/identify.js'
import { inspect, preview } from '../../docs/playground/file/inspect.js'
import { save } from '../../docs/playground/file/save.js'
import { ALL, GROUPS, WRITE_ONLY } from '../../docs/playground/shared/encodings.js'
import * as library from '../../docs/playground/shared/library.js'
import { ascii, concat, hex } from '../support/bytes.js'
import { DECODERS, referenceMarkedText } from './support/reference-errors.js'

const { decodeText, detectCharset, encodeText, listCharsets } = library

const CHUNK_BYTES = 2 ** 18
const RUSSIAN = 'Утром пошёл снег, и весь город стал белым и тихим.'

const encoded = (text, encoding) => new Uint8Array(iconv.encode(text, encoding))
const outcomeOf = (job) => [...job].at(-1)
const shownText = (bytes, encoding) => preview(bytes, encoding).pieces.join('')

async function saved(bytes, options) {
  const { saved } = outcomeOf(save(bytes, { acceptsLosses: true, ...options }))
  return new Uint8Array(await saved.arrayBuffer())
}

test('it offers every charset of the library once', () => {
  const offered = [...Object.values(GROUPS).flat(), ...WRITE_ONLY]
  const names = listCharsets().map(({ name }) => name)
  assert.deepEqual(offered.sort(), names.sort())
  assert.equal(GROUPS.Unicode[0], 'utf-8')
  for (const name of ['us-ascii', 'iso-8859-1']) assert.ok(WRITE_ONLY.includes(name))
})

test('every charset is read and saved as the library does it, across chunks', async () => {
  const line = 'a é Ж 東京日本語 한글 + ~\n'
  const text = line.repeat((1.1 * CHUNK_BYTES) / line.length)
  const utf8 = encodeText(text, 'utf-8')
  for (const charset of ALL) {
    const bytes = encodeText(text, charset, { unmappable: 'replace' })
    const written = await saved(utf8, { from: 'utf-8', to: charset, unmappable: 'replace' })
    assert.ok(Buffer.from(written).equals(bytes), `saving as ${charset}`)
    const read = await saved(bytes, { from: charset, to: 'utf-8' })
    assert.ok(String(Buffer.from(read)) === decodeText(bytes, { charset }), `reading ${charset}`)
  }
})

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
      const marked = preview(hex(input), id).pieces.map(spell).join('')
      assert.equal(marked, referenceMarkedText(id, [...hex(input)]), `${id}: ${input}`)
    }
  }
})

test('neither a true U+FFFD nor half of a pair is taken for an error', () => {
  const bytes = concat(encoded('\ufffd\u{10000}', 'utf-8'), hex('FF 61 C0'))
  assert.deepEqual(outcomeOf(inspect(bytes, 'utf-8')).errors, {
    count: 2,
    listed: [
      { offset: 7, bytes: hex('FF'), before: '\ufffd\u{10000}', after: 'a\ufffd' },
      { offset: 9, bytes: hex('C0'), before: '\ufffd\u{10000}\ufffda', after: '' },
    ],
  })
  const { losses } = outcomeOf(save(bytes, { from: 'utf-8', to: 'gbk', unmappable: 'replace' }))
  assert.deepEqual([losses.badCount, losses.changedCount], [2, 2])
})

test("only the chosen encoding's own byte order mark counts", () => {
  assert.equal(shownText(hex('FF FE 00 00 41 00 42 00 43 00'), 'utf-16le'), '\0ABC')
  assert.equal(shownText(encodeText('■\u00a0ab', 'cp437'), 'ibm437'), '■\u00a0ab')
})

test("look-alikes are the library's, and are listed before saving", async () => {
  const bytes = encoded('5 € ©', 'utf-8')
  const options = { from: 'utf-8', to: 'us-ascii', unmappable: 'closest' }
  assert.deepEqual(await saved(bytes, options), ascii('5 EUR (C)'))
  const { listed } = outcomeOf(save(bytes, options)).losses
  assert.deepEqual(listed.map(({ becomes }) => becomes).sort(), ['(C)', 'EUR'])
})

test('a declared DOS code page is obeyed', () => {
  const { encoding, detection } = identify(encoded('<meta charset="ibm850">Käse', 'cp850'))
  assert.deepEqual([encoding, detection.source], ['ibm850', 'declaration'])
})

test('whatever a file declares can be chosen for reading', () => {
  for (const name of ALL) {
    const { encoding } = identify(ascii(`<meta charset="${name}">`))
    assert.ok(Object.values(GROUPS).flat().includes(encoding), `${name} gives ${encoding}`)
  }
})

test("the readings are the library's, each shown where it differs, however late", () => {
  const names = 'Łukasz Żółć, Paweł Świątek, Małgorzata Dąbrowska'
  const bytes = encoded(`Müller\n${'plain line\n'.repeat(30_000)}${names}\n`, 'cp1250')
  const { charset, alternatives } = detectCharset(bytes)
  const { encoding, readings } = identify(bytes)
  assert.equal(encoding, 'windows-1250')
  assert.deepEqual(
    readings.slice(0, 4).map((reading) => reading.encoding),
    [charset, ...alternatives.slice(0, 3)],
  )
  const { excerpt } = readings.find((reading) => reading.encoding === 'windows-1252')
  assert.equal(excerpt, iconv.decode(encoded(names, 'cp1250'), 'cp1252'))
})

test('an excerpt is whole where a chunk ends inside it', () => {
  for (const before of [0, 1, 2, 9]) {
    const bytes = encoded(`${'\n'.repeat(CHUNK_BYTES - before)}${RUSSIAN}`, 'utf-8')
    assert.deepEqual(identify(bytes).readings[0], { encoding: 'utf-8', excerpt: RUSSIAN })
  }
})

test('the content is offered against a mark or a declaration, but ASCII has one reading', () => {
  for (const start of [hex('EF BB BF'), ascii('<meta charset="latin1">\n')]) {
    const { readings } = identify(concat(start, encoded(RUSSIAN, 'koi8-r')))
    assert.deepEqual(readings[1], { encoding: 'koi8-r', excerpt: RUSSIAN })
    assert.ok(readings.some(({ encoding }) => encoding === 'windows-1252'))
    assert.ok(readings.length <= 6)
    assert.deepEqual(identify(concat(start, ascii('plain'))).readings, [])
  }
  assert.deepEqual(identify(ascii('plain')).readings, [])
})
