// What the iconv-lite entry gives for each chunk, and how its streams and its odd cases behave.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import iconv from 'web-encoding-polyfill/iconv-lite'

const latin1 = (text) => Buffer.from(text, 'latin1')

/** The result of each write, and then of the end. Bytes are shown as Latin-1. */
function steps(converter, chunks) {
  const results = [...chunks.map((chunk) => converter.write(chunk)), converter.end()]
  return results.map((result) => result.toString('latin1'))
}
const decoded = (name, ...chunks) => steps(iconv.getDecoder(name), chunks.map(latin1))
const encoded = (name, ...chunks) => steps(iconv.getEncoder(name), chunks)

test('a decoder holds back only what is unfinished', () => {
  assert.deepEqual(decoded('utf8', 'a\xc3', '\xa9'), ['a', 'é', ''])
  assert.deepEqual(decoded('base64', 'abcd', 'e'), ['YWJj', '', 'ZGU='])
  assert.deepEqual(decoded('utf7', 'ab+AO', 'k', '-c d', 'ef'), ['ab', '', 'éc d', 'ef', ''])
  assert.deepEqual(decoded('utf7', '+AOk-a', 'b'), ['éa', 'b', ''])
  assert.deepEqual(decoded('utf7imap', 'a&AO', 'k-'), ['a', 'é', ''])
})

test('utf-16 and utf-32 wait for eight units, and no longer', () => {
  for (const [name, zeros] of [
    ['utf16', '\0'],
    ['utf32', '\0\0\0'],
  ]) {
    const unit = `${zeros}a`
    assert.deepEqual(decoded(name, unit.repeat(7), unit, unit), ['', 'aaaaaaaa', 'a', ''])
  }
})

test('an encoder holds back only what is unfinished', () => {
  assert.deepEqual(encoded('hex', '616', '263'), ['a', 'bc', ''])
  assert.deepEqual(encoded('base64', 'YWJjZ', 'G\nU'), ['abc', '', 'de'])
  assert.deepEqual(encoded('utf8', 'a\ud83d', '\ude00'), ['a', '\xf0\x9f\x98\x80', ''])
})

test('in utf-7 each chunk closes its run, and in IMAP a run goes on', () => {
  assert.deepEqual(encoded('utf7', 'é', 'é'), ['+AOk-', '+AOk-', ''])
  assert.equal(encoded('utf7imap', 'é', 'é').join(''), '&AOkA6Q-')
  assert.equal(encoded('utf7imap', 'é', '\udfff').join(''), '&AOk-&3,8-')
})

test('hex and base64 stop where Buffer does, but read on in the next chunk', () => {
  assert.equal(iconv.encode('YQ==Yg==', 'base64').toString(), 'a')
  assert.equal(encoded('base64', 'YQ==', 'Yg==').join(''), 'ab')
  assert.equal(iconv.encode('61zz62', 'hex').toString(), 'a')
  assert.equal(encoded('hex', '61zz', '62').join(''), 'ab')
})

test('only the first character of a stream can be a BOM, however late it comes', () => {
  const mark = '\xef\xbb\xbf'
  assert.deepEqual(decoded('utf8', '', '\xef', '\xbb\xbfa', `${mark}b`), [
    '',
    '',
    'a',
    '\ufeffb',
    '',
  ])
  assert.deepEqual(decoded('utf8', 'a', mark), ['a', '\ufeff', ''])
  assert.deepEqual(encoded('utf16', 'a', 'b'), ['\xff\xfea\0', 'b\0', ''])
  assert.deepEqual(encoded('utf16'), [''])
})

test('a decoding stream emits strings, an encoding one Buffers, and neither an empty one', async () => {
  const decoding = iconv.decodeStream('utf8')
  for (const chunk of ['\xc3', '\xa9']) decoding.write(latin1(chunk))
  assert.deepEqual(await decoding.end().toArray(), ['é'])
  assert.deepEqual(await iconv.encodeStream('latin1').end('é').toArray(), [latin1('é')])
})

test("a stream's options are Node's too", () => {
  for (const create of [iconv.decodeStream, iconv.encodeStream]) {
    assert.equal(create('utf8', { highWaterMark: 5 }).writableHighWaterMark, 5)
  }
})

test('a stream reports the wrong kind of chunk, and what a callback throws', async () => {
  const errorOf = async (stream, chunk) => (await once(stream.end(chunk), 'error'))[0].message
  assert.match(await errorOf(iconv.encodeStream('utf8'), latin1('a')), /needs strings/)
  const objects = iconv.decodeStream('utf8', { objectMode: true })
  assert.match(await errorOf(objects, 'a'), /needs buffers/)
  const stripBOM = () => assert.fail('A mark')
  assert.equal(await errorOf(iconv.decodeStream('utf8', { stripBOM }), '\ufeff'), 'A mark')
})

test('decoding a string warns once, where there is a console', (t) => {
  const error = t.mock.method(console, 'error', () => {})
  iconv.skipDecodeWarning = false
  iconv.decode(latin1('a'), 'utf8')
  assert.equal(error.mock.callCount(), 0)
  for (const text of ['a', 'b']) assert.equal(iconv.decode(text, 'utf8'), text)
  assert.equal(error.mock.callCount(), 1)
  assert.match(error.mock.calls[0].arguments[0], /given a string/)

  const real = console
  try {
    for (globalThis.console of [undefined, {}]) {
      iconv.skipDecodeWarning = false
      assert.equal(iconv.decode('a', 'utf8'), 'a')
    }
  } finally {
    globalThis.console = real
  }
})

test('what is no string is encoded as its text, and a falsy value as nothing', () => {
  const results = [12, null, undefined, 0].map((value) => iconv.encode(value, 'utf8').toString())
  assert.deepEqual(results, ['12', '', '', ''])
})

test('any view or buffer is decoded by its bytes', () => {
  const { buffer } = Uint8Array.of(0x61, 0x62, 0x63, 0x64)
  const inputs = [new Uint16Array(buffer, 2), new DataView(buffer, 1, 1), buffer]
  inputs.push(runInNewContext('Uint8Array.of(0x65)'))
  const texts = inputs.map((input) => iconv.decode(input, 'latin1'))
  assert.deepEqual(texts, ['cd', 'b', 'abcd', 'e'])
})

test('a name that is an object is read again at each call', () => {
  const name = ['latin1']
  assert.equal(iconv.decode(latin1('\xe0'), name), 'à')
  name[0] = 'win1251'
  assert.equal(iconv.decode(latin1('\xe0'), name), 'а')
})

test('defaultCharUnicode stands for a bad sequence in each encoding that the manual lists', (t) => {
  t.after(() => (iconv.defaultCharUnicode = '\ufffd'))
  for (const replacement of ['*', '']) {
    iconv.defaultCharUnicode = replacement
    for (const name of ['sjis', 'eucjp', 'euckr', 'gbk', 'gb18030', 'big5', 'cesu8', 'utf32le']) {
      assert.equal(iconv.decode(latin1('\xff'), name), replacement, name)
    }
  }
})

test('U+FFFF is one code unit, so a lone surrogate after it is kept', () => {
  assert.equal(iconv.encode('\uffff\ud800', 'utf-16be').toString('hex'), 'ffffd800')
})
