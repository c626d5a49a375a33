import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  createCharsetDecoder,
  decodeText,
  detectCharset,
  encodeText,
} from 'web-encoding-polyfill/charsets'
import * as lite from 'web-encoding-polyfill/charsets-lite'

const fallback = 'windows-1252'
const utf8 = (text) => encodeText(text, 'utf-8')
const western = (text) => encodeText(text, fallback)

function join(...parts) {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0))
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0)
  return bytes
}

function decodeInChunks(bytes, size, options) {
  const decoder = createCharsetDecoder(options)
  let text = ''
  for (let at = 0; at < bytes.length; at += size) {
    text += decoder.decode(bytes.subarray(at, at + size), { stream: true })
  }
  return text + decoder.decode()
}

const MIXED = join(utf8('Köln'), western(' Süd'))

test('fallback reads each byte of a bad sequence, wherever the chunks are cut', () => {
  const bytes = join(MIXED, western(' é€ ð'), utf8(' 😀'), western(' café'))
  const text = 'Köln Süd é€ ð 😀 café'
  const options = { charset: 'utf-8', fallback }
  assert.equal(lite.decodeText(bytes, options), text)
  for (let size = 1; size <= bytes.length; size++) {
    assert.equal(decodeInChunks(bytes, size, options), text)
  }
})

test('a byte that the fallback lacks is U+FFFD', () => {
  assert.equal(
    decodeText(Uint8Array.of(0xe1, 0xd2), { charset: 'utf-8', fallback: 1253 }),
    'α\ufffd',
  )
})

test('onFallback hears of each sequence once, and may replace it', () => {
  const heard = []
  const onFallback = (sequence) => heard.push(sequence)
  assert.equal(decodeInChunks(MIXED, 9, { fallback, onFallback, lookahead: 4 }), 'Köln Süd')
  assert.deepEqual(heard, [{ offset: 7, text: 'ü' }])
  assert.equal(decodeText(MIXED, { fallback, onFallback: () => 'ue' }), 'Köln Sued')
})

test('a fallback that cannot work is an error', () => {
  const fails = (options, message) => assert.throws(() => decodeText(MIXED, options), message)
  for (const name of ['gbk', 'utf-8', 'utf-16le']) fails({ fallback: name }, /single-byte/)
  fails({ fallback: 'nonsense' }, RangeError)
  fails({ fallback, fatal: true }, /fatal and fallback/)
  fails({ fallback, malformed: () => '' }, /malformed and fallback/)
  fails({ fallback, onFallback: 1 }, /must be a function/)
})

test('without a charset, one word of UTF-8 is enough, unless among rules it out', () => {
  assert.equal(decodeText(MIXED, { fallback }), 'Köln Süd')
  assert.equal(detectCharset(MIXED, { fallback }).charset, 'utf-8')
  assert.equal(detectCharset(MIXED, { fallback, among: [fallback] }).charset, fallback)
  for (let size = 1; size < 9; size++) {
    assert.equal(decodeInChunks(MIXED, size, { fallback }), 'Köln Süd')
  }
})

test('two rows of UTF-8 are found anywhere among 20,000', () => {
  const [row, rare] = ['17,Müller,Straße 5,Zürich\n', '18,Jörg,Köln\n19,René,Genève\n']
  for (const before of [0, 500, 19_000, 20_000]) {
    const [head, tail] = [row.repeat(before), row.repeat(20_000 - before)]
    const bytes = join(western(head), utf8(rare), western(tail))
    assert.equal(detectCharset(bytes, { fallback }).charset, 'utf-8')
    assert.ok(decodeText(bytes, { fallback }) === head + rare + tail, `whole, after ${before}`)
    assert.ok(decodeInChunks(bytes, 4099, { fallback }) === head + rare + tail, `after ${before}`)
  }
})

test('input without real UTF-8 is detected as usual', () => {
  for (const [charset, line] of [
    [fallback, 'Er sagte: „Das ist groß“, und grüßte höflich.\n'],
    ['windows-1251', 'Её брат живёт в Москве и работает в школе.\n'],
    ['shift_jis', '東京は日本の首都で、多くの人が住んでいます。\n'],
    ['euc-kr', '투명 창 호환 특징 설정을 바꾸려면 다음 단추를 누르십시오.\n'],
    ['gbk', '联通 一 北京是中国的首都，有很多人住在这里。\n'],
  ]) {
    const text = line.repeat(3000)
    const bytes = encodeText(text, charset)
    assert.equal(detectCharset(bytes, { fallback }).charset, charset)
    assert.ok(decodeInChunks(bytes, 4099, { fallback }) === text, charset)
  }
})

test('a mark or a type still names the charset, and the fallback reads its bad sequences', () => {
  assert.equal(decodeText(join(utf8('\ufeff'), western('Süd')), { fallback }), 'Süd')
  const stated = (charset) => ({ fallback, contentType: `text/csv; charset=${charset}` })
  assert.equal(decodeText(MIXED, stated(fallback)), 'KÃ¶ln Süd')
  assert.equal(decodeText(western('Süd'), stated('utf-8')), 'Süd')
})
