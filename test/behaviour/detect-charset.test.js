import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { ascii, hex } from '../support/bytes.js'
import { decodeChunks, everyCutOf } from '../support/charset-samples.js'

const { createCharsetDecoder, decodeText, detectCharset, encodeText } = charsets

const INPUTS = [
  ascii('plain'),
  encodeText('Zoë', 1252),
  encodeText('Grüße aus Köln', 'utf-8'),
  encodeText('Zażółć gęślą jaźń', 1250),
  encodeText('Привет, как дела?', 'koi8-r'),
  encodeText('東京の天気', 'shift_jis'),
  encodeText('東京の天気', 'iso-2022-jp'),
  encodeText('Привет, мир', 'utf-16be'),
  encodeText('é', 'utf-32'),
  ascii('<meta charset="cp850">K\x94ln'),
]

const OPTIONS = [
  {},
  { charset: 'latin1' },
  { charset: 'utf-16' },
  { charset: 437, bom: 'strip' },
  { contentType: 'text/html' },
  { contentType: 'text/plain; charset=koi8-r' },
  { among: ['latin1', 'cp850', 'utf-16', 'utf-16be', 'euc-jp'] },
]

test("detectCharset is decodeText's choice, and each alternative gives another text", () => {
  let alternatives = 0
  for (const bytes of INPUTS) {
    for (const options of OPTIONS) {
      const found = detectCharset(bytes, options)
      const read = (charset) => decodeText(bytes, { charset, bom: 'strip' })
      assert.equal(read(found.charset), decodeText(bytes, options))
      const texts = [found.charset, ...found.alternatives].map(read)
      assert.equal(new Set(texts).size, texts.length, texts.join(' | '))
      alternatives += found.alternatives.length
      const decoder = createCharsetDecoder(options)
      assert.equal(decodeChunks(decoder, everyCutOf(bytes).pop()), texts[0])
      assert.deepEqual(decoder.detection, found)
    }
  }
  assert.ok(alternatives > INPUTS.length)
})

test('source says what decided', () => {
  const sourceOf = (text, options) => detectCharset(ascii(text), options).source
  assert.equal(sourceOf('\xff\xfea\0', { charset: 850 }), 'bom')
  assert.equal(sourceOf('a', { charset: 850, contentType: 'text/csv; charset=gbk' }), 'charset')
  assert.equal(sourceOf('a', { contentType: 'text/csv; charset=gbk' }), 'content-type')
  assert.equal(sourceOf('<meta charset=gbk>', { contentType: 'text/html' }), 'declaration')
  assert.equal(sourceOf('a'), 'content')
})

test('a stated charset beyond the Standard is obeyed, and leaves detectEncoding unsure', () => {
  const german = 'Brötchen;12\nKäse;3\nWürstchen;8\nMöhren;5\nGemüse;1\n'
  for (const [contentType, text] of [
    ['text/csv; charset=ibm850', german],
    ['text/html', `<meta charset="ibm850">${german}`],
  ]) {
    const bytes = encodeText(text, 850)
    assert.equal(detectCharset(bytes, { contentType }).charset, 'ibm850')
    assert.equal(detectEncoding(bytes, { contentType }).confident, false)
    for (const chunks of everyCutOf(bytes)) {
      assert.equal(decodeChunks(createCharsetDecoder({ contentType }), chunks), text)
    }
  }
})

test('data that is not text is read in the first charset of among, or else as UTF-8', () => {
  const png = hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52 00 00 01 00 00 00 01 E9')
  assert.equal(detectCharset(png).charset, null)
  assert.equal(decodeText(png), decodeText(png, { charset: 'utf-8' }))
  assert.equal(decodeText(png, { among: [866, 1252] }), decodeText(png, { charset: 866 }))
  assert.throws(() => decodeText(png, { fatal: true }), /not text/)
})

test('ASCII with an unknown escape is no confident guess', () => {
  const korean = ascii('\x1b$)C Hello, this is a line of mail with no high byte in it')
  for (const options of [{}, { among: ['windows-1252'] }]) {
    assert.equal(detectEncoding(korean, options).confident, false)
    assert.equal(detectCharset(korean, options).confident, false)
    assert.equal(detectCharset(korean.subarray(4), options).confident, true)
  }
})

test('a reading that leads by only a few bits is no confident guess', () => {
  for (const word of ['crème', 'naïve']) {
    const { charset, confident, alternatives } = detectCharset(encodeText(word, 1252))
    assert.deepEqual([charset, confident], ['windows-1252', false])
    assert.ok(alternatives.length > 0)
  }
})

test('two charsets that find the same fault in a short input are one alternative', () => {
  const { alternatives } = detectCharset(Uint8Array.of(0x92), { locale: 'ja' })
  assert.deepEqual(
    alternatives.filter((name) => name === 'shift_jis' || name === 'euc-jp'),
    ['shift_jis'],
  )
})

test('in among, a name that leaves the byte order open means both', () => {
  for (const charset of ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    const among = ['utf-8', charset.slice(0, -2)]
    assert.equal(detectCharset(encodeText('Plain £1\n', charset), { among }).charset, charset)
  }
})

test('a stream that has passed ASCII on does not read the rest as UTF-16', () => {
  const start = 'Plain text here\n'
  for (const rest of [
    'C7 99 CC 59 85 5E E2 A3 99 82 59 85 40 F5',
    '00 01 02 00 00 03 04 05 00 06 07',
  ]) {
    const decoder = createCharsetDecoder({ among: ['utf-16be', 'utf-8'] })
    assert.equal(decoder.decode(ascii(start), { stream: true }), start)
    assert.equal(decoder.decode(hex(rest)), decodeText(hex(rest), { charset: 'utf-8' }))
  }
})
