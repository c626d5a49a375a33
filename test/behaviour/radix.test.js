// hex, base32 and base64.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as base32 from 'web-encoding-polyfill/base32'
import * as base64 from 'web-encoding-polyfill/base64'
import { fromHex, toHex } from 'web-encoding-polyfill/hex'
import { BYTE_CODECS, noise } from '../support/byte-properties.js'
import { ascii, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'
import { sample, sweepTitle } from '../support/sample.js'

const { fromBase32, fromBase32crockford, fromBase32hex, toBase32, toBase32hex } = base32
const { atob, btoa, fromBase64, fromBase64any, fromBase64url, toBase64, toBase64url } = base64

const RFC_4648 = [
  ['', '', '', '', ''],
  ['f', 'Zg==', 'MY======', 'CO======', '66'],
  ['fo', 'Zm8=', 'MZXQ====', 'CPNG====', '666f'],
  ['foo', 'Zm9v', 'MZXW6===', 'CPNMU===', '666f6f'],
  ['foob', 'Zm9vYg==', 'MZXW6YQ=', 'CPNMUOG=', '666f6f62'],
  ['fooba', 'Zm9vYmE=', 'MZXW6YTB', 'CPNMUOJ1', '666f6f6261'],
  ['foobar', 'Zm9vYmFy', 'MZXW6YTBOI======', 'CPNMUOJ1E8======', '666f6f626172'],
]

test("RFC 4648's vectors, with and without padding", () => {
  const codecs = [
    [toBase64, fromBase64],
    [toBase32, fromBase32],
    [toBase32hex, fromBase32hex],
  ]
  for (const [plain, ...texts] of RFC_4648) {
    codecs.forEach(([encode, decode], at) => {
      const bare = texts[at].replace(/=/g, '')
      assert.equal(encode(ascii(plain), { padding: true }), texts[at])
      assert.equal(encode(ascii(plain), { padding: false }), bare)
      for (const text of [texts[at], bare]) assert.equal(spell(decode(text)), spell(ascii(plain)))
    })
    assert.equal(toHex(ascii(plain)), texts[3])
    assert.equal(spell(fromHex(texts[3].toUpperCase())), spell(ascii(plain)))
  }
})

test('defaults and alphabets', () => {
  assert.deepEqual(
    [toBase64(hex('FB FF')), toBase64url(hex('FB FF')), toBase32(hex('61'))],
    ['+/8=', '-_8', 'ME'],
  )
  for (const text of ['+/8', '+/8=', '-_8', '-_8=']) {
    assert.equal(spell(fromBase64any(text)), 'FB FF')
  }
  assert.equal(spell(fromBase64url('-_8=', { padding: 'both' })), 'FB FF')
  assert.equal(spell(fromBase32('me')), '61')
  assert.equal(spell(fromBase32crockford('oIl0O')), spell(fromBase32crockford('01100')))
})

const MALFORMED = [
  [fromHex, '123', 3, /middle of a byte/],
  [fromHex, '0x12', 1, /not in the alphabet/],
  [fromBase64, 'YQ =', 2, /not in the alphabet/],
  [fromBase64, 'YQ==YQ==', 2, /not in the alphabet/],
  [fromBase64, 'YR==', 1, /stray bits/],
  [fromBase64, 'YQ=', 2, /padding should be 2 long/],
  [fromBase64, 'YWJj====', 4, /padding should be 0 long/],
  [fromBase64, 'YWJjY', 5, /middle of a byte/],
  [fromBase64, '-_8=', 0, /not in the alphabet/],
  [(text) => fromBase64(text, { padding: true }), 'YQ', 2, /padding should be 2 long/],
  [fromBase64url, 'YQ==', 2, /padding is not allowed/],
  [fromBase64any, '-/8=', 1, /not in the alphabet/],
  [fromBase32, 'MF', 1, /stray bits/],
  [fromBase32, 'MEA', 3, /middle of a byte/],
  [fromBase32crockford, 'U0', 0, /not in the alphabet/],
]

test('malformed text is a SyntaxError with the position and the cause, at any length, never quoted', () => {
  for (const [decode, fault, position, cause] of MALFORMED) {
    for (const count of [0, 25, 300, 10_000]) {
      const error = thrown(() => decode('C4CAC4CA'.repeat(count) + fault))
      assert.deepEqual([error.name, error.position], ['SyntaxError', count * 8 + position], fault)
      assert.match(error.message, cause)
      assert.ok(
        error.message.includes(`position ${error.position}`) && !error.message.includes(fault),
      )
    }
  }
})

const RADIX_NAMES = ['hex', 'base64', 'base64url', 'base32', 'crockford']

test(sweepTitle('no stranger gets past any back end, in any lane'), { timeout: 120_000 }, () => {
  const strangers = [...' \n=*:@[`{\0\x7f\x80\xc1\xff\u0141\u0130\ud800']
  for (const name of RADIX_NAMES) {
    const [encode, decode] = BYTE_CODECS[name]
    const others = { base64: ['-', '_'], base64url: ['+', '/'] }[name] ?? []
    for (const text of [encode(noise(30)), encode(noise(120)), encode(noise(600))]) {
      for (const stranger of [...sample(strangers, 3, name + text.length), ...others]) {
        for (let at = text.length - 20; at < text.length - (stranger === '=' ? 8 : 0); at++) {
          const damaged = text.slice(0, at) + stranger + text.slice(at + 1)
          assert.equal(thrown(() => decode(damaged)).position, at, `${name} ${escape(stranger)}`)
        }
      }
    }
  }
})

test(
  sweepTitle('every tail length and alignment, at each threshold and block edge'),
  { timeout: 120_000 },
  () => {
    const source = noise(200_100)
    const edges = [
      16, 64, 256, 320, 384, 512, 3840, 16_384, 20_480, 24_576, 32_768, 65_536, 200_000,
    ]
    for (const name of RADIX_NAMES) {
      const [encode, decode, peer] = BYTE_CODECS[name]
      for (const edge of edges) {
        const reach = edge > 1000 ? 1 : 16
        const steps = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach)
        for (const step of sample(steps, 3, name + edge)) {
          const bytes = source.subarray(step + 16, step + 16 + edge + step)
          const text = encode(bytes)
          // The peer is slow, and whole groups encode on their own.
          const start = Math.max(0, bytes.length - 600 - (bytes.length % 15))
          assert.ok(text.endsWith(peer.encode(bytes.subarray(start))), `${name} of ${bytes.length}`)
          assertSame(decode(text), bytes, () => `${name} of ${bytes.length}`)
        }
      }
    }
  },
)

test('a wrong type or option is a TypeError', () => {
  for (const encode of [toHex, toBase64, toBase32]) {
    for (const input of ['61', [0x61], new ArrayBuffer(1), new Int8Array(1), null]) {
      assert.throws(() => encode(input), TypeError)
    }
  }
  for (const decode of [fromHex, fromBase64, fromBase64any, fromBase32]) {
    for (const input of [hex('61'), 61, Object(''), undefined]) {
      assert.throws(() => decode(input), TypeError)
    }
  }
  assert.throws(() => fromBase64('', { padding: 1 }), TypeError)
  assert.throws(() => fromBase64('', 'array'), TypeError)
  assert.throws(() => fromHex('', 'array'), TypeError)
})

test("atob and btoa are HTML's", () => {
  assert.deepEqual(
    ['YQ', 'YQ==', ' Y\tR\n=\f=\r', '/w', '', null].map((text) => atob(text)),
    ['a', 'a', 'a', '\xff', '', '\x9e\xe9e'],
  )
  assert.deepEqual(
    ['a', '\xfb\xff', '', 1].map((text) => btoa(text)),
    ['YQ==', '+/8=', '', 'MQ=='],
  )
  for (const text of ['YQ=', 'Y', '=', 'YQ===', 'YQ\v', '-_8=', 'YQ==YQ==']) {
    assert.equal(thrown(() => atob(text)).name, 'InvalidCharacterError')
  }
  assert.equal(thrown(() => btoa('\u0100')).name, 'InvalidCharacterError')
  assert.throws(() => atob(), TypeError)
  const long = '\x00\xffa'.repeat(70_000)
  assert.ok(atob(btoa(long).replace(/.{76}/g, '$&\r\n')) === long)
})

test('no character of Latin-1 outside the alphabet gets past a fast path', () => {
  for (const [decode, symbols] of [
    [fromHex, /[0-9a-fA-F]/],
    [fromBase64, /[0-9a-zA-Z+/]/],
    [fromBase64url, /[0-9a-zA-Z_-]/],
  ]) {
    for (let code = 0; code < 0x100; code++) {
      const character = String.fromCharCode(code)
      if (symbols.test(character)) continue
      for (const start of [`1${character}00`, `${character}000`]) {
        // The first length reaches the built-ins, and the second the kernels.
        for (const pairCount of [64, 600]) {
          const { name, position } = thrown(() => decode(start + '00'.repeat(pairCount)))
          assert.deepEqual([name, position], ['SyntaxError', start[0] === '1' ? 1 : 0], `${code}`)
        }
      }
    }
  }
})
