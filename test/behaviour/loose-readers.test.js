import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromBase32Loose, toBase32 } from 'web-encoding-polyfill/base32'
import { fromBase64Loose, toBase64, toBase64url } from 'web-encoding-polyfill/base64'
import { fromHexLoose, toHex } from 'web-encoding-polyfill/hex'
import { noise } from '../support/byte-properties.js'
import { ascii, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'
import { sample, sweepTitle } from '../support/sample.js'

const SPACES =
  '\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000'

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'

const READERS = {
  base64: { read: fromBase64Loose, write: toBase64, symbols: `${BASE64}-_`, skipped: SPACES },
  base64url: { read: fromBase64Loose, write: toBase64url, symbols: `${BASE64}-_`, skipped: SPACES },
  base32: {
    read: fromBase32Loose,
    write: (bytes) => toBase32(bytes, { padding: true }),
    symbols: BASE32 + BASE32.toLowerCase(),
    skipped: `${SPACES}-`,
  },
  hex: {
    read: fromHexLoose,
    write: toHex,
    symbols: '0123456789abcdefABCDEF',
    skipped: `${SPACES}-:`,
  },
}

// On both sides of each fast path's threshold, with every length of last group.
const LENGTHS = [0, 1, 2, 3, 4, 5, 31, 200, 201, 202, 203, 204, 9001, 40_000]

/** The text with one of `skipped` after each two characters but the last. */
const spaced = (text, skipped) =>
  text.replace(/..(?=.)/g, (pair, at) => pair + skipped[(at / 2) % skipped.length])

function assertRefused(read, text, position, cause) {
  const error = thrown(() => read(text))
  assert.deepEqual([error.name, error.position], ['SyntaxError', position], text.slice(0, 40))
  assert.ok(
    error.message.includes(`position ${position}: `) && cause.test(error.message),
    error.message,
  )
}

test('wrapped base64, a TOTP secret and hex with 0x are read', () => {
  assertSame(fromBase64Loose('aGVs\nbG8=\n'), ascii('hello'), () => 'base64')
  assert.equal(
    spell(fromBase32Loose('K4QZ 7MDW 2XHB 5RTN 6CJM')),
    '57 21 9F B0 76 D5 CE 1E C6 6D F0 92',
  )
  for (const text of ['0xab', '0XAB', ' \n0xab\n', '0x ab']) {
    assert.equal(spell(fromHexLoose(text)), 'AB')
  }
  assert.equal(fromHexLoose('0x').length, 0)
  assert.equal(spell(fromHexLoose('00:1a:\n    2B-3c')), '00 1A 2B 3C')
})

for (const [name, { read, write, symbols, skipped }] of Object.entries(READERS)) {
  test(`${name} is read through what it skips, into an array of its own`, () => {
    for (const length of LENGTHS) {
      const bytes = noise(length, length)
      const result = read(` ${spaced(write(bytes), skipped)}\r\n`)
      assertSame(result, bytes, () => `${length} bytes`)
      assert.equal(result.buffer.byteLength, length)
    }
  })

  test(sweepTitle(`${name} skips no other character`), () => {
    const units = Array.from({ length: 0x10000 }, (_, unit) => unit)
    const lookAlikes = [0x180e, 0x200b, 0x2010, 0x2013, 0x2060, 0xfeff]
    const text = write(noise(15))
    for (const unit of [...units.slice(0, 0x180), ...lookAlikes, ...sample(units, 200, name)]) {
      const character = String.fromCharCode(unit)
      if (symbols.includes(character) || skipped.includes(character)) continue
      assertRefused(
        read,
        `\n${text.slice(0, 2)} ${character}${text.slice(2)}`,
        4,
        /not in the alphabet|after its padding/,
      )
    }
  })

  test(`${name} gives an error's position in the caller's text`, () => {
    for (const length of [30, 3000]) {
      const text = spaced(write(noise(length)), skipped)
      for (const at of [0, 1, 2, 3, 41, text.length - 1, text.length]) {
        assertRefused(read, `${text.slice(0, at)}!${text.slice(at)}`, at, /not in the alphabet/)
      }
    }
  })

  test(`${name} takes only a string`, () => {
    for (const value of [undefined, null, 12, hex('61')]) {
      assert.throws(() => read(value), TypeError)
    }
  })

  // Quadratic time would run into the time limit.
  test(`${name} gets through long runs of what it skips`, { timeout: 60_000 }, () => {
    const run = ' '.repeat(300_000)
    const text = write(noise(15))
    assert.equal(read(run + text + run + text + run).length, 30)
    assertRefused(read, `${run}${text}${run}!`, 2 * run.length + text.length, /not in the alphabet/)
  })
}

test('padding may be any or none, and stray bits anything', () => {
  for (const [name, alphabet, bits] of [
    ['base64', BASE64, 6],
    ['base32', BASE32, 5],
  ]) {
    const { read, write } = READERS[name]
    for (const length of LENGTHS.slice(1)) {
      const bytes = noise(length, length)
      const text = write(bytes).replace(/=/g, '')
      const strayBits = (1 << (text.length * bits - length * 8)) - 1
      const last = alphabet[alphabet.indexOf(text.slice(-1)) | strayBits]
      for (const padding of ['', '=', '= =\n', '='.repeat(9)]) {
        assertSame(read(text.slice(0, -1) + last + padding), bytes, () => `${name} ${length}`)
      }
    }
  }
})

test('the two alphabets of base64 may be mixed', () => {
  for (const count of [1, 500]) {
    assert.equal(toBase64(fromBase64Loose('-/+_'.repeat(count))), '+/+/'.repeat(count))
  }
  assertRefused(fromBase64Loose, '-/ +_!', 5, /not in the alphabet/)
})

test('no digit is dropped', () => {
  assertRefused(fromBase64Loose, 'YW Jj Z=\n', 7, /middle of a byte/)
  assertRefused(fromBase64Loose, 'YQ==\nYg==', 2, /after its padding/)
  assertRefused(fromBase32Loose, 'ME== ====ME', 2, /after its padding/)
  for (const text of ['M', 'MF-R', 'MFRG GZ']) {
    assertRefused(fromBase32Loose, text, text.length, /middle of a byte/)
  }
  assertRefused(fromHexLoose, '0xabc\n', 5, /middle of a byte/)
})

test('nor is one dropped from a long text, which is read in pieces', () => {
  for (const read of [fromBase64Loose, fromBase32Loose]) {
    for (const at of [16_382, 16_383, 16_384]) {
      assertRefused(read, `${'A'.repeat(at)}==${'A'.repeat(32_766 - at)}`, at, /after its padding/)
    }
    assertRefused(read, `${'A '.repeat(20_001)}=\n`, 40_001, /middle of a byte/)
  }
})

test('in hex, a separator stands only between bytes, and 0x only at the start', () => {
  for (const [text, position] of [
    ['1:2:3:4', 1],
    ['ab c d', 4],
    ['-ab', 0],
    ['0x:ab', 2],
    ['ab: ', 2],
  ]) {
    assertRefused(fromHexLoose, text, position, /between two whole bytes/)
  }
  assertRefused(fromHexLoose, '0xab 0xcd', 6, /not in the alphabet/)
  assertRefused(fromHexLoose, '0x0xab', 3, /not in the alphabet/)
})

test('PEM armour is not taken for data', () => {
  for (const read of [fromBase64Loose, fromBase32Loose]) {
    assertRefused(read, '\n-----BEGIN KEY-----\nYWJj\n-----END KEY-----\n', 1, /PEM/)
    assertRefused(read, 'MFRGGZDF\n-----END CERTIFICATE-----', 9, /PEM/)
    assertRefused(read, '-----BEGIN\u00a0KEY-----\nMFRGGZDF', 0, /PEM/)
    assertRefused(read, '---- BEGIN SSH2 PUBLIC KEY ----\nMFRGGZDF', 0, /PEM/)
  }
  assert.equal(fromBase64Loose('-----END').length, 6)
})

test('the result comes in the format asked for', () => {
  const format = 'arraybuffer'
  for (const result of [
    fromBase64Loose('Y Q', { format }),
    fromBase32Loose('M E', { format }),
    fromBase64Loose('Y Q', format),
    fromBase32Loose('M E', format),
    fromHexLoose('0x61', format),
  ]) {
    assert.ok(result instanceof ArrayBuffer)
    assert.equal(spell(new Uint8Array(result)), '61')
  }
  assert.throws(() => fromBase64Loose('YQ', { format: 'hex' }), TypeError)
})

test('the readers can be given to map', () => {
  for (const { read, write } of Object.values(READERS)) {
    assert.deepEqual(
      [hex('01'), hex('02')]
        .map((bytes) => write(bytes))
        .map(read)
        .map(spell),
      ['01', '02'],
    )
  }
})
