// base58, base58check, WIF and bech32.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromBase58, toBase58 } from 'web-encoding-polyfill/base58'
import * as check from 'web-encoding-polyfill/base58check'
import {
  fromBech32,
  fromBech32m,
  fromBech32Words,
  getPrefix,
  toBech32,
  toBech32m,
  toBech32Words,
} from 'web-encoding-polyfill/bech32'
import * as wif from 'web-encoding-polyfill/wif'
import { noise } from '../support/byte-properties.js'
import { ascii, concat, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'
import { wholeRunOnly } from '../support/sample.js'

test("base58: the draft's vectors", () => {
  const vectors = [
    [ascii('Hello World!'), '2NEpo7TZRRrLZSi2U'],
    [hex('0000287fb4cd'), '11233QC4'],
    [hex('0000'), '11'],
    [hex(''), ''],
  ]
  for (const [bytes, text] of vectors) {
    assert.equal(toBase58(bytes), text)
    assert.equal(spell(fromBase58(text)), spell(bytes))
  }
  assert.equal(thrown(() => fromBase58('2N0')).position, 2)
})

test('base58 carries exactly at each power of its base, and just below', () => {
  const power = [1]
  for (let exponent = 1; exponent <= 120; exponent++) {
    let carry = 0
    for (let at = power.length - 1; at >= 0; at--) {
      carry += power[at] * 58
      power[at] = carry & 0xff
      carry >>= 8
    }
    if (carry > 0) power.unshift(carry)
    const below = Uint8Array.from(power)
    for (let at = below.length - 1; below[at]-- === 0;) at--

    const cases = [
      [Uint8Array.from(power), `2${'1'.repeat(exponent)}`],
      [below.subarray(below[0] === 0 ? 1 : 0), 'z'.repeat(exponent)],
    ]
    for (const [bytes, text] of cases) {
      assert.equal(toBase58(bytes), text)
      assert.equal(spell(fromBase58(text)), spell(bytes))
    }
  }
})

test('base58 takes 16 KiB', { timeout: 120_000, ...wholeRunOnly }, () => {
  const bytes = noise(16_384)
  assertSame(fromBase58(toBase58(bytes)), bytes, () => 'base58')
})

test('base58 refuses more than 32 KiB', () => {
  assert.equal(fromBase58(toBase58(new Uint8Array(32_768))).length, 32_768)
  assert.throws(() => toBase58(new Uint8Array(32_769)), RangeError)
  assert.throws(() => fromBase58('1'.repeat(32_769)), RangeError)
  assert.throws(() => fromBase58('z'.repeat(1e7)), RangeError)
})

const ADDRESS = '1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa'
const PAYLOAD = hex('0062e907b15cbf27d5425399ebf6f0fb50ebb88f18')

test('base58check, with and without promises', async () => {
  assert.equal(check.toBase58checkSync(PAYLOAD), ADDRESS)
  assert.equal(await check.toBase58check(PAYLOAD), ADDRESS)
  assert.equal(spell(check.fromBase58checkSync(ADDRESS)), spell(PAYLOAD))
  assert.equal((await check.fromBase58check(ADDRESS, 'arraybuffer')).byteLength, 21)
  assert.throws(
    () => check.fromBase58checkSync(ADDRESS.replace('A', 'B')),
    /checksum does not match/,
  )
  await assert.rejects(check.fromBase58check('111'), /too short/)
  await assert.rejects(check.toBase58check('text'), TypeError)
})

test('makeBase58check takes any hash, and clears the copy that it showed it', async () => {
  let shown
  const codec = check.makeBase58check(async (bytes) => concat((shown = bytes), hex('01020304')))
  assert.deepEqual(Object.keys(codec), ['encode', 'decode'])
  const key = hex('AA BB')
  const pending = codec.encode(key)
  key.fill(7)
  assert.equal(await pending, toBase58(hex('AA BB AA BB 01 02')))
  assert.equal(spell(shown), '00 00')
  assert.equal(spell(await codec.decode(await pending)), 'AA BB')
  await assert.rejects(check.makeBase58check(() => hex('01')).encode(key), /four bytes/)
})

test('WIF', async () => {
  const privateKey = hex('0c28fca386c7a227600b2fe50b7cae11ec86d3bf1fbe471be89827e19d72aa1d')
  const texts = [
    '5HueCGU8rMjxEXxiPuD5BDku4MkFqeZyd4dZ1jvhTVqvbTLvyTJ',
    'KwdMAjGmerYanjeui5SHS7JkmpZvVipYvB2LJGU1ZxJwYvP98617',
  ]
  for (const compressed of [false, true]) {
    const text = texts[Number(compressed)]
    assert.equal(await wif.toWifString({ version: 0x80, privateKey, compressed }), text)
    const read = await wif.fromWifString(text, 0x80)
    assert.deepEqual(
      [read.version, spell(read.privateKey), read.compressed],
      [0x80, spell(privateKey), compressed],
    )
    assert.equal(read.privateKey.buffer.byteLength, 32)
  }
  assert.throws(() => wif.fromWifStringSync(texts[0], 0xef), /version is not 239/)
  assert.throws(() => wif.fromWifStringSync(ADDRESS), /32 bytes/)
  assert.throws(
    () => wif.fromWifStringSync(check.toBase58checkSync(new Uint8Array(34))),
    /compression flag/,
  )
  assert.throws(() => wif.toWifStringSync({ version: 256, privateKey }), RangeError)
  assert.throws(() => wif.toWifStringSync({ version: 0x80, privateKey: PAYLOAD }), TypeError)
})

// From BIP-173 and BIP-350.
const LONG_PREFIX = 'an83characterlonghumanreadablepartthatcontainsthe'
/** BIP-350 has this one as valid, which its checksum is. */
const NOT_WHOLE_BYTES = `11${'l'.repeat(82)}ludsr8`
const VARIANTS = {
  bech32: {
    codec: [toBech32, fromBech32, fromBech32m],
    valid: [
      'A12UEL5L',
      'a12uel5l',
      `${LONG_PREFIX}number1andtheexcludedcharactersbio1tt5tgs`,
      'abcdef1qpzry9x8gf2tvdw0s3jn54khce6mua7lmqqqxw',
      `11${'q'.repeat(82)}c8247j`,
      'split1checkupstagehandshakeupstreamerranterredcaperred2y9e3w',
      '?1ezyfcl',
    ],
    invalid: [
      '\x201nwldj5',
      '\x7f1axkwrx',
      '\x801eym55h',
      `${LONG_PREFIX.replace('83character', '84characters')}number1andtheexcludedcharactersbio1569pvx`,
      'pzry9x0s0muk',
      '1pzry9x0s0muk',
      'x1b4n0q5v',
      'li1dgmt3',
      'de1lg7wt\xff',
      'A1G7SGD8',
      '10a06t8',
      '1qzzfhee',
    ],
  },
  bech32m: {
    codec: [toBech32m, fromBech32m, fromBech32],
    valid: [
      'A1LQFN3A',
      'a1lqfn3a',
      `${LONG_PREFIX}theexcludedcharactersbioandnumber11sg7hg6`,
      'abcdef1l7aum6echk45nj3s0wdvt2fg8x9yrzpqzd3ryx',
      'split1checkupstagehandshakeupstreamerranterredcaperredlc445v',
      '?1v759aa',
    ],
    invalid: [
      '\x201xj0phk',
      '\x7f1g6xzxy',
      '\x801vctc34',
      `${LONG_PREFIX.replace('83character', '84characters')}theexcludedcharactersbioandnumber11d6pts4`,
      'qyrz8wqd2c9m',
      '1qyrz8wqd2c9m',
      'y1b0jsk6g',
      'lt1igcx5c0',
      'in1muywd',
      'mm1crxm3i',
      'au1s5cgom',
      'M1VUXWEZ',
      '16plkw9',
      '1p2gdwpf',
    ],
  },
}

for (const [name, { codec, valid, invalid }] of Object.entries(VARIANTS)) {
  test(`${name}: the BIP's vectors`, () => {
    const [encode, decode, decodeOther] = codec
    for (const text of valid) {
      const { prefix, bytes } = decode(text)
      assert.equal(encode(prefix, bytes), text.toLowerCase())
      assert.equal(getPrefix(text), prefix)
      assert.throws(() => decodeOther(text), /checksum does not match/)
    }
    for (const text of invalid) assert.throws(() => decode(text), SyntaxError)
  })

  test(`${name}: the BIP's vectors, as words`, () => {
    for (const text of name === 'bech32m' ? [...valid, NOT_WHOLE_BYTES] : valid) {
      const { prefix, words, variant } = fromBech32Words(text)
      assert.equal(variant, name)
      assert.equal(toBech32Words(prefix, words, { variant }), text.toLowerCase())
    }
    for (const text of invalid) assert.throws(() => fromBech32Words(text), SyntaxError)
  })
}

test('bech32 refuses mixed case, and data that is not whole bytes', () => {
  assert.throws(() => fromBech32('A12uel5l'), /position 3: the letter case is mixed/)
  assert.throws(() => fromBech32m(NOT_WHOLE_BYTES), /stray bits/)
})

test('bech32 names a stranger at any place, under prefixes that take turns', () => {
  for (let length = 0; length < 12; length++) {
    for (const prefix of ['bc', 'TB']) {
      const text = toBech32(prefix, noise(length))
      assert.equal(fromBech32(text).prefix, prefix.toLowerCase())
      for (let at = 3; at < text.length; at++) {
        const error = thrown(() => fromBech32(`${text.slice(0, at)}b${text.slice(at + 1)}`))
        assert.deepEqual([error.position, /not in the alphabet/.test(error.message)], [at, true])
      }
    }
  }
})

test('bech32 judges a text alike whether or not its prefix was the last one used', () => {
  const good = toBech32('ab', noise(20))
  const outcomeAfter = (prefix, text) => {
    toBech32(prefix, noise(1))
    try {
      return spell(fromBech32(text).bytes)
    } catch (error) {
      return error.message
    }
  }
  const texts = [good, good.toUpperCase(), toBech32('ab1q', noise(5)), toBech32m('ab', noise(5))]
  for (let at = 0; at < good.length; at++) {
    texts.push(good.slice(0, at), good.slice(0, at) + good.slice(at).toUpperCase())
  }
  for (const text of texts) assert.equal(outcomeAfter('AB', text), outcomeAfter('other', text))
})

test('bech32 of 91 characters needs a higher limit', () => {
  const text = toBech32('ab', new Uint8Array(51), 91)
  assert.equal(text.length, 91)
  assert.equal(fromBech32(text, 91).bytes.length, 51)
  assert.throws(() => toBech32('ab', new Uint8Array(51)), RangeError)
  assert.throws(() => fromBech32(text), /over the limit of 90/)
  assert.throws(() => fromBech32(text, NaN), TypeError)
  assert.throws(() => toBech32('', hex('')), TypeError)
})
