import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromBase62x, toBase62x } from 'web-encoding-polyfill/base62x'
import { convert, getFormat, guessFormats } from 'web-encoding-polyfill/formats'
import { noise } from '../support/byte-properties.js'
import { ascii, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'

test('base62x tags its three highest digits, and keeps the last bits low', () => {
  const cases = {
    '': '',
    '01': '01',
    ff: 'x33',
    '000f': '00F',
    ebaeba: 'wwww',
    efbefb: 'yyyy',
    f3dfbf: 'zx1x2x3',
  }
  for (const [bytes, text] of Object.entries(cases)) {
    assert.equal(toBase62x(hex(bytes)), text)
    assert.equal(spell(fromBase62x(text)), spell(hex(bytes)))
  }
  for (const length of [1, 2, 3, 100, 20_000]) {
    const bytes = noise(length)
    assertSame(new Uint8Array(fromBase62x(toBase62x(bytes), 'arraybuffer')), bytes, () => length)
  }
})

test('base62x refuses what it would not write', () => {
  for (const [text, position, cause] of [
    ['00+0', 2, /not in the alphabet/],
    ['000x', 3, /followed by 1, 2 or 3/],
    ['0x00', 1, /followed by 1, 2 or 3/],
    ['0x40', 1, /followed by 1, 2 or 3/],
    ['xx10', 0, /followed by 1, 2 or 3/],
    ['x1', 2, /middle of a byte/],
    ['04', 1, /stray bits/],
    ['00G', 2, /stray bits/],
    ['0x1', 1, /stray bits/],
  ]) {
    const error = thrown(() => fromBase62x(text))
    assert.deepEqual(
      [error.name, error.position, cause.test(error.message)],
      ['SyntaxError', position, true],
      text,
    )
  }
})

/** The bytes of "h?>~" in each format, from the narrowest alphabet to the widest. */
const SPELLINGS = {
  hex: '683f3e7e',
  base32: 'NA7T47Q',
  base32hex: 'D0VJSVG',
  base32crockford: 'D0ZKWZG',
  base58: '3fYxQM',
  base58xrp: 'sCYxQM',
  base62x: 'Q3zx2V2',
  base64: 'aD8+fg==',
  base64url: 'aD8-fg',
  ascii85: 'BKn\\0',
  z85: 'xG[Xf',
  percent: 'h%3F%3E~',
  utf8: 'h?>~',
}

test('each name has its own format, and converts to every other', () => {
  for (const [name, text] of Object.entries(SPELLINGS)) {
    const { encode, decode } = getFormat(name.toUpperCase())
    assert.deepEqual([ascii('h?>~')].map(encode), [text])
    assert.deepEqual([text].map(decode).map(spell), ['68 3F 3E 7E'])
    assert.ok(guessFormats(text).includes(name))
    for (const [other, expected] of Object.entries(SPELLINGS)) {
      assert.equal(convert(text, name, other), expected)
    }
  }
  assert.equal(convert('é', 'UTF-8', 'hex'), 'c3a9')
})

test('conversion is strict, and keeps the limits of each format', () => {
  assert.throws(() => convert('68 69', 'hex', 'utf8'), SyntaxError)
  assert.throws(() => convert('ff', 'hex', 'utf8'), TypeError)
  assert.throws(() => convert('ff', 'hex', 'z85'), RangeError)
  assert.throws(() => convert('a'.repeat(40_000), 'utf8', 'base58'), RangeError)
})

test('an unknown name gets a short message that lists the names', () => {
  for (const name of ['base58check', 'constructor', '__proto__', '', '\x1b'.repeat(9999)]) {
    const error = thrown(() => getFormat(name))
    assert.equal(error.name, 'RangeError')
    assert.ok(
      /^[ -~]{1,450}$/.test(error.message) &&
        error.message.endsWith(Object.keys(SPELLINGS).join(', ')),
    )
  }
  assert.throws(() => getFormat(), TypeError)
  assert.ok(Object.isFrozen(getFormat('hex')))
})

test('a guess lists the formats that read the text, narrowest first', () => {
  assert.deepEqual(guessFormats(''), Object.keys(SPELLINGS))
  assert.deepEqual(guessFormats('deadbeef').slice(0, 3), ['hex', 'base32', 'base32hex'])
  assert.equal(guessFormats('aGVsbG8h+A==')[0], 'base64')
  assert.equal(guessFormats('-_8=')[0], 'base64url')
  assert.deepEqual(guessFormats('two words'), ['utf8'])
  assert.deepEqual(guessFormats('\ud800'), [])
  assert.ok(!guessFormats('2'.repeat(50_000)).includes('base58'))
  assert.throws(() => guessFormats(hex('61')), TypeError)
})
