// What docs/iconv-lite.md says of the interface. This also runs on Hermes.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import iconv, * as named from 'web-encoding-polyfill/iconv-lite'

const bytesOf = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16))
const hexOf = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
const encode = (...args) => hexOf(iconv.encode(...args))
const decode = (hex, ...args) => iconv.decode(bytesOf(hex), ...args)

/** Runs `use` while `object[key]` is `value`. */
function withProperty(object, key, value, use) {
  const descriptor = Object.getOwnPropertyDescriptor(object, key)
  Object.defineProperty(object, key, { value, configurable: true, writable: true })
  try {
    use()
  } finally {
    if (descriptor) Object.defineProperty(object, key, descriptor)
    else delete object[key]
  }
}

const SAMPLES = [
  ['latin1', '\x80é', '80e9'],
  ['iso-8859-9', '\x80ı', '80fd'],
  [1251, 'да', 'e4e0'],
  ['macintosh', '¤\u2126', 'dbbd'],
  ['cp037', 'A', 'c1'],
  ['euc-jp', '東é', 'c5ec8fabb1'],
  ['big5', 'Ê\u0304', '8862'],
  ['cp950', '▓', 'f9fe'],
  ['chinese', '\ue78d\ufe10', 'a6d984318236'],
  ['utf8', 'é😀', 'c3a9f09f9880'],
  ['ucs2', 'a\ud800', '610000d8'],
  ['utf-32be', '\udc00', '0000dc00'],
  ['cesu8', '😀\ud800', 'eda0bdedb880eda080'],
  ['utf-7-imap', 'é&', '26414f6b2d262d'],
  ['binary', '\xff\xfe', 'fffe'],
  ['hex', 'c0ff', 'c0ff'],
  ['base64', 'wP8A', 'c0ff00'],
]

test('short and long texts convert both ways, with a Buffer or without', () => {
  function check(isResult) {
    for (const [name, text, hex] of SAMPLES) {
      for (const count of [1, 1100]) {
        assert.equal(encode(text.repeat(count), name), hex.repeat(count), name)
        assert.equal(decode(hex.repeat(count), name), text.repeat(count), name)
        assert.ok(isResult(iconv.encode(text.repeat(count), name)), name)
      }
    }
  }
  if (globalThis.Buffer) check(globalThis.Buffer.isBuffer)
  withProperty(globalThis, 'Buffer', undefined, () =>
    check((bytes) => bytes.constructor === Uint8Array),
  )
})

test('the named exports are those of the default export', () => {
  iconv.getCodec('utf8')
  for (const key of Object.keys(named)) {
    if (key !== 'default') assert.equal(named[key], iconv[key], key)
  }
  assert.equal(iconv.toEncoding, iconv.encode)
  assert.equal(iconv.fromEncoding, iconv.decode)
})

test('an unknown name is an error with the text that dependents match', () => {
  const message = "Encoding not recognized: 'X-Bogus' (searched as: 'xbogus')"
  assert.throws(() => iconv.getDecoder('X-Bogus'), { message })
  for (const name of ['X-Bogus', '__proto__', 'constructor', '', undefined, null]) {
    assert.equal(iconv.encodingExists(name), false)
  }
})

test('a BOM is dropped once, and never changes the encoding', () => {
  assert.equal(decode('efbbbfefbbbf', 'utf8'), '\ufeff')
  assert.equal(decode('efbbbf', 'utf8', { stripBOM: false }), '\ufeff')
  assert.equal(decode('efbbbf', 'cp1252'), 'ï»¿')
  assert.equal(decode('feff6100', 'utf-16le'), '\ufffea')
  let calls = 0
  for (const hex of ['efbbbf61', '61']) {
    assert.equal(decode(hex, 'utf8', { stripBOM: () => calls++ }), 'a')
  }
  assert.equal(calls, 1)
})

test('only a form of Unicode gets a BOM, and only utf-16 and utf-32 unasked', () => {
  assert.equal(encode('a', 'utf8', { addBOM: true }), 'efbbbf61')
  assert.equal(encode('a', 'gb18030', { addBOM: true }), '61')
  assert.equal(encode('a', 'utf-16'), 'fffe6100')
  assert.equal(encode('a', 'utf-16', { addBOM: false }), '6100')
  assert.equal(encode('a', 'utf-32', { defaultEncoding: 'utf-32be' }), '0000feff00000061')
})

test('the byte order comes from a BOM, the text, or defaultEncoding', () => {
  assert.equal(decode('feff6100', 'utf-16'), '\u6100')
  assert.equal(decode('00610062', 'utf-16'), 'ab')
  assert.equal(decode('0001f600', 'utf-32'), '😀')
  assert.equal(decode('7167', 'utf-16'), '東')
  assert.equal(decode('6771', 'utf-16', { defaultEncoding: 'utf-16be' }), '東')
})

test('the default characters can be changed', () => {
  assert.equal(encode('é😀', 'ascii'), '3f3f3f')
  withProperty(iconv, 'defaultCharSingleByte', '*', () => {
    assert.equal(encode('é', 'ascii') + encode('é', 'shift_jis'), '2a2a')
  })
  withProperty(iconv, 'defaultCharSingleByte', '東', () => assert.equal(encode('é', 'ascii'), '3f'))
  withProperty(iconv, 'defaultCharUnicode', '!', () => {
    assert.equal(decode('ff', 'gbk') + decode('ff', 'cesu8') + decode('ff', 'utf8'), '!!\ufffd')
  })
})

test('a decoder and an encoder can be used again after end()', () => {
  const decoder = iconv.getDecoder('shift_jis')
  assert.equal(decoder.write(bytesOf('93')) + decoder.end(), '\ufffd')
  assert.equal(decoder.write(bytesOf('938c')) + decoder.end(), '東')
  const encoder = iconv.getEncoder('utf8')
  assert.equal(hexOf(encoder.write('\ud83d')) + hexOf(encoder.end()), 'efbfbd')
  assert.equal(hexOf(encoder.write('a')) + hexOf(encoder.end()), '61')
})

test("a codec is shared by an encoding's names, and its classes leave a BOM alone", () => {
  assert.equal(iconv.getCodec('UTF-8'), iconv.getCodec('unicode-1-1-utf-8'))
  assert.notEqual(iconv.getCodec('latin1'), iconv.getCodec('cp1252'))
  const codec = iconv.getCodec('utf8')
  assert.equal(new codec.decoder({}, codec).write(bytesOf('efbbbf')), '\ufeff')
  assert.equal(hexOf(new codec.encoder({}, codec).write('é')), 'c3a9')
})

test('decode takes an array or a binary string, and refuses what holds no bytes', () => {
  assert.equal(iconv.decode([0xe4], 1251), 'д')
  withProperty(iconv, 'skipDecodeWarning', true, () =>
    assert.equal(iconv.decode('\xe4', 1251), 'д'),
  )
  assert.throws(() => iconv.decode(null, 'utf8'), TypeError)
})
