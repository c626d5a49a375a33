import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { ascii, concat, hex, spell, thrown } from '../support/bytes.js'
import { cutAt, decodeChunks, everyCutOf } from '../support/charset-samples.js'
import { HOSTILE_KINDS, innerCopy } from '../support/hostile-arrays.js'

const { createCharsetDecoder, decodeText, detectCharset, encodeText } = charsets
const STREAM = { stream: true }

function assertDecodes(bytes, options, expected) {
  assert.equal(decodeText(bytes, options), expected)
  // One decoder serves for all, since each end starts it afresh.
  const decoder = createCharsetDecoder(options)
  for (const chunks of everyCutOf(bytes)) {
    assert.equal(decodeChunks(decoder, chunks), expected, chunks.map(spell).join(' | '))
  }
}

const showBad = ({ offset, length, bytes }) => `<${offset}+${length}:${spell(bytes)}>`

test('after the end, a decoder forgets its state, its byte order mark and its offsets', () => {
  const decoder = createCharsetDecoder({ charset: 'iso-2022-jp', malformed: showBad })
  assert.equal(decoder.decode(hex('1B 24 42 24 22 24')), 'あ<5+1:24>')
  assert.equal(decoder.decode(hex('FF FE 41 00')), 'A')
  assert.equal(decoder.decode(hex('24 22 80')), '$"<2+1:80>')
  assert.equal(decoder.decode(), '')
})

test('a last call that throws still ends the input', () => {
  for (const charset of ['utf-8', undefined]) {
    const decoder = createCharsetDecoder({ charset, fatal: true })
    decoder.decode(hex('EF BB BF 41 E2'), STREAM)
    assert.equal(thrown(() => decoder.decode(hex('41'))).offset, 4)
    assert.equal(decoder.decode(hex('EF BB BF 42')), 'B')
  }
})

test('after an error in mid-stream, offsets still count from the start', () => {
  const decoder = createCharsetDecoder({ charset: 'utf-8', fatal: true })
  assert.equal(thrown(() => decoder.decode(hex('41 FF'), STREAM)).offset, 1)
  assert.equal(decoder.decode(hex('42'), STREAM), 'B')
  assert.equal(thrown(() => decoder.decode(hex('FF'))).offset, 3)
})

test('a decoder copies what it holds back', () => {
  for (const charset of ['utf-8', undefined]) {
    const decoder = createCharsetDecoder({ charset })
    const chunk = hex('EF BB')
    decoder.decode(chunk, STREAM)
    chunk.fill(0)
    assert.equal(decoder.decode(hex('BF 41')), 'A')
  }
})

test('charset and detection tell what is being read', () => {
  const named = createCharsetDecoder({ charset: 'CP932' })
  assert.deepEqual([named.charset, named.detection], ['shift_jis', null])
  named.decode(hex('FE FF 00 41'))
  assert.deepEqual([named.charset, named.detection.source], ['utf-16be', 'bom'])
  named.decode(hex('41'))
  assert.deepEqual([named.charset, named.detection.source], ['shift_jis', 'charset'])

  const detecting = createCharsetDecoder()
  assert.equal(detecting.decode(ascii('Dear Miss Zo\xeb'), STREAM), 'Dear Miss Zo')
  assert.deepEqual([detecting.charset, detecting.detection], [null, null])
  assert.equal(detecting.decode(), 'ë')
  assert.equal(detecting.charset, 'windows-1252')
  assert.deepEqual(detecting.detection, detectCharset(ascii('Dear Miss Zo\xeb')))
  detecting.decode(hex('41'), STREAM)
  assert.equal(detecting.charset, null)
})

test('the bom option says which marks count', () => {
  // The charset, the bytes, and the text with "override", "strip" and "keep".
  const rows = [
    [437, 'FE FF 61 62', '慢', '■\xa0ab', '■\xa0ab'],
    [1252, 'EF BB BF 41', 'A', 'ï»¿A', 'ï»¿A'],
    ['utf-8', 'EF BB BF EF BB BF', '\ufeff', '\ufeff', '\ufeff\ufeff'],
    ['utf-16le', 'FE FF 00 41', 'A', '\ufffe䄀', '\ufffe䄀'],
    ['utf-16', 'FE FF 00 41', 'A', 'A', '\ufeffA'],
    ['utf-32', '00 00 FE FF 00 00 00 41', 'A', 'A', '\ufeffA'],
    ['utf-16le', 'FF FE 00 00 41 00 42 00 43 00', '\0ABC', '\0ABC', '\ufeff\0ABC'],
    ['utf-16le', 'FF FE 00 00 41 00 00 00', 'A', '\0A\0', '\ufeff\0A\0'],
    ['binary', 'FF FE 41', 'ÿþA', 'ÿþA', 'ÿþA'],
    [undefined, 'FF FE 41 00', 'A', 'A', '\ufeffA'],
  ]
  for (const [charset, bytes, ...texts] of rows) {
    for (const malformed of [undefined, showBad]) {
      for (const [at, bom] of ['override', 'strip', 'keep'].entries()) {
        assertDecodes(hex(bytes), { charset, bom, malformed }, texts[at])
      }
    }
    for (const bom of [undefined, true, false]) {
      assertDecodes(hex(bytes), { charset, bom }, texts[0])
    }
  }
})

test('malformed hears of each bad sequence, with offsets that count the byte order mark', () => {
  const rows = [
    ['utf-8', 'EF BB BF FF 41 E2 82 42 F0 9F', '<3+1:FF>A<5+2:E2 82>B<8+2:F0 9F>'],
    ['utf-8', 'FF EF BB BF', '<0+1:FF>\ufeff'],
    ['utf-8', 'EF BF BD', '\ufffd'],
    ['utf-16', 'FF FE 00 D8 41 00 42', '<2+2:00 D8>A<6+1:42>'],
    ['shift_jis', '81 20 82 A0', '<0+1:81> あ'],
    ['gb18030', '84 31 A4 37 FF', '\ufffd<4+1:FF>'],
    ['windows-1253', '41 AA', 'A<1+1:AA>'],
    [undefined, 'EF BB BF 41 FF', 'A<4+1:FF>'],
  ]
  for (const [charset, bytes, text] of rows) {
    assertDecodes(hex(bytes), { charset, malformed: showBad }, text)
  }
})

test('while detecting, malformed is called once for each, and counts the text passed on', () => {
  const bytes = concat(encodeText(`abc ${'é'.repeat(20)}`, 'utf-8'), hex('FF 41 FE'))
  for (const chunks of everyCutOf(bytes)) {
    const offsets = []
    const decoder = createCharsetDecoder({ malformed: ({ offset }) => `${offsets.push(offset)}` })
    assert.equal(decodeChunks(decoder, chunks), `abc ${'é'.repeat(20)}1A2`)
    assert.equal(decoder.detection.charset, 'utf-8')
    assert.deepEqual(offsets, [44, 46])
  }
})

test('malformed may return nothing or much, may decode, and may keep or change its bytes', () => {
  const bytes = hex('41 FF 42 FE 43')
  for (const text of ['', 'x'.repeat(70_000)]) {
    assertDecodes(bytes, { charset: 'utf-8', malformed: () => text }, `A${text}B${text}C`)
  }
  const inner = { charset: 'utf-8', malformed: (bad) => decodeText(bad.bytes, { charset: 1252 }) }
  const malformed = (bad) => decodeText(concat(ascii('('), bad.bytes, ascii(')')), inner)
  assertDecodes(bytes, { charset: 'utf-8', malformed }, 'A(ÿ)B(þ)C')
  decodeText(bytes, { charset: 'utf-8', malformed: (bad) => `${bad.bytes.fill(0)}` })
  assert.equal(spell(bytes), '41 FF 42 FE 43')
})

test('what malformed throws passes through unchanged', () => {
  for (const error of [new RangeError('mine'), 'text', undefined]) {
    function malformed() {
      throw error
    }
    for (const charset of ['utf-8', undefined]) {
      const decoder = createCharsetDecoder({ charset, malformed })
      assert.ok(thrown(() => decoder.decode(hex('EF BB BF FF'))) === error)
      assert.equal(decoder.decode(hex('41')), 'A')
    }
  }
})

test('encoding is read as charset where that is absent', () => {
  assert.equal(decodeText(hex('E9'), { encoding: 'koi8-r' }), 'И')
  assert.equal(decodeText(hex('E9'), { charset: null, encoding: 'koi8-r' }), 'И')
  assert.equal(decodeText(hex('E9'), { charset: 1252, encoding: 'koi8-r' }), 'é')
  assert.equal(decodeText(hex('C3 A9'), { encoding: null }), 'é')
})

test('bad options are refused before any input, by name', () => {
  const rows = [
    [{ fatal: true, malformed: showBad }, 'TypeError', /fatal and malformed/],
    [{ malformed: '?' }, 'TypeError', /malformed option must be a function/],
    [{ bom: 'drop' }, 'TypeError', /"override", "strip" or "keep"/],
    [{ charset: 'klingon' }, 'RangeError', /klingon.*listCharsets/],
    [{ among: ['klingon'] }, 'RangeError', /klingon/],
    ...[0, -1, NaN, '9'].map((lookahead) => [{ lookahead }, 'TypeError', /lookahead/]),
  ]
  for (const [options, name, message] of rows) {
    assert.throws(() => createCharsetDecoder(options), { name, message })
    assert.throws(() => decodeText(hex(''), options), { name, message })
    assert.throws(() => detectCharset(hex(''), options), { name, message })
  }
  const returnsNothing = { charset: 'utf-8', malformed() {} }
  assert.throws(() => decodeText(hex('FF'), returnsNothing), /must return a string/)
})

test('thin evidence before a long run of ASCII does not settle the charset', () => {
  const names = 'Łukasz Wróblewski;Małgorzata Dąbrowska;Paweł Woźniak;Żaneta Jabłońska\n'
  const text = `Müller\n${'12345\n'.repeat(30_000)}${names.repeat(3)}`
  const bytes = encodeText(text, 'windows-1250')
  assert.ok(decodeText(bytes) === text)
  const insideTheNames = [0, 1, 2, 9, 11, 22].map((more) => text.indexOf('Ł') + more)
  for (const size of [997, 0x4000, 0xffff, 0x10000, 0x10001, ...insideTheNames]) {
    const decoder = createCharsetDecoder()
    let result = ''
    for (let at = 0; at < bytes.length; at += size) {
      result += decoder.decode(bytes.subarray(at, at + size), STREAM)
      assert.ok(Math.min(at + size, bytes.length) - result.length <= 0x10000)
    }
    assert.ok(result + decoder.decode() === text, `in chunks of ${size}`)
    assert.equal(decoder.charset, 'windows-1250')
  }
})

test('a stream that has passed text on keeps to it, and says that it is unsure', () => {
  const start = `é${' '.repeat(99)}`
  const bytes = concat(encodeText(start, 1252), encodeText('Привет, как дела? '.repeat(9), 1251))
  const decoder = createCharsetDecoder({ lookahead: 50, among: [1252, 1251] })
  assert.equal(decodeChunks(decoder, cutAt(bytes, [100])), decodeText(bytes, { charset: 1252 }))
  assert.deepEqual([decoder.charset, decoder.detection.confident], ['windows-1252', false])
})

test('lookahead is how much a stream holds back', () => {
  const bytes = ascii(`A cup in a caf\xe9${' '.repeat(70_000)}`)
  const passed = (lookahead, end) =>
    createCharsetDecoder({ lookahead }).decode(bytes.subarray(0, end), STREAM).length
  assert.deepEqual([passed(10, 23), passed(10, 24)], [14, 24])
  assert.deepEqual([passed(undefined, 65_549), passed(undefined, 65_550)], [14, 65_550])
  assert.equal(passed(Infinity, bytes.length), 14)
})

test('however small lookahead is, a byte order mark is seen whole', () => {
  for (const charset of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    assertDecodes(encodeText('aé', charset, { bom: true }), { lookahead: 1 }, 'aé')
  }
})

test('a stream passes no ASCII on that a charset in among would read differently', () => {
  assertDecodes(ascii('5% a'), { among: ['cp864'] }, '5\u066a a')
  const decoder = createCharsetDecoder({ among: ['iso-2022-jp', 'shift_jis', 'utf-16'] })
  assert.equal(decoder.decode(ascii('plain text'), STREAM), 'plain text')
})

test('a hostile array decodes as a plain one', () => {
  const plain = concat(encodeText('aé'.repeat(40), 'utf-8'), hex('FF E2 82'))
  for (const options of [{}, { charset: 'utf-8' }, { charset: 'utf-32' }, { charset: 850 }]) {
    for (const more of [{}, { malformed: showBad }, { lookahead: 4 }]) {
      const all = { ...options, ...more }
      const read = (make) => [
        decodeText(make(plain), all),
        detectCharset(make(plain), all),
        decodeChunks(createCharsetDecoder(all), cutAt(plain, [2, 100]).map(make)),
      ]
      for (const spoil of Object.values(HOSTILE_KINDS)) {
        assert.deepEqual(
          read((bytes) => spoil(innerCopy(bytes))),
          read((bytes) => bytes),
        )
      }
    }
  }
})
