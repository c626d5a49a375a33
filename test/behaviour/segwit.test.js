// The addresses are the test vectors of BIP 173 (Pieter Wuille and Greg Maxwell) and BIP 350 (Pieter
// Wuille), both BSD-2-Clause. The invoice is an example from Lightning's BOLT 11.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  fromBech32,
  fromBech32m,
  fromBech32Words,
  fromSegwitAddress,
  getPrefix,
  toBech32,
  toBech32m,
  toBech32Words,
  toSegwitAddress,
} from 'web-encoding-polyfill/bech32'
import { noise } from '../support/byte-properties.js'
import { hex, spell, thrown } from '../support/bytes.js'

/** Each address with its output script. The three of version 0 are in both BIPs. */
const VALID = [
  ['BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4', '0014751e76e8199196d454941c45d1b3a323f1433bd6'],
  [
    'tb1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3q0sl5k7',
    '00201863143c14c5166804bd19203356da136c985678cd4d27a1b8c6329604903262',
  ],
  [
    'bc1pw508d6qejxtdg4y5r3zarvary0c5xw7kw508d6qejxtdg4y5r3zarvary0c5xw7kt5nd6y',
    '5128751e76e8199196d454941c45d1b3a323f1433bd6751e76e8199196d454941c45d1b3a323f1433bd6',
  ],
  ['BC1SW50QGDZ25J', '6002751e'],
  ['bc1zw508d6qejxtdg4y5r3zarvaryvaxxpcs', '5210751e76e8199196d454941c45d1b3a323'],
  [
    'tb1qqqqqp399et2xygdj5xreqhjjvcmzhxw4aywxecjdzew6hylgvsesrxh6hy',
    '0020000000c4a5cad46221b2a187905e5266362b99d5e91c6ce24d165dab93e86433',
  ],
  [
    'tb1pqqqqp399et2xygdj5xreqhjjvcmzhxw4aywxecjdzew6hylgvsesf3hn0c',
    '5120000000c4a5cad46221b2a187905e5266362b99d5e91c6ce24d165dab93e86433',
  ],
  [
    'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0',
    '512079be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798',
  ],
]

/** Valid in BIP 173, until BIP 350 gave versions above 0 another checksum. */
const SUPERSEDED = [
  'bc1pw508d6qejxtdg4y5r3zarvary0c5xw7kw508d6qejxtdg4y5r3zarvary0c5xw7k7grplx',
  'BC1SW50QA3JX3S',
  'bc1zw508d6qejxtdg4y5r3zarvaryvg6kdaj',
]

/** Each with the cause that we name. In BIP 173's, the old checksum may come before the BIP's cause. */
const INVALID = {
  'BIP 173': [
    ['tc1qw508d6qejxtdg4y5r3zarvary0c5xw7kg3g4ty', /prefix is not/],
    ['bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t5', /checksum does not match/],
    ['BC13W508D6QEJXTDG4Y5R3ZARVARY0C5XW7KN40WF2', /above 16/],
    ['bc1rw5uspcuh', /needs the checksum of bech32m/],
    [
      'bc10w508d6qejxtdg4y5r3zarvary0c5xw7kw508d6qejxtdg4y5r3zarvary0c5xw7kw5rljs90',
      /needs the checksum of bech32m/,
    ],
    ['BC1QR508D6QEJXTDG4Y5R3ZARVARYV98GJ9P', /20 or 32 bytes/],
    ['tb1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3q0sL5k7', /case is mixed/],
    ['bc1zw508d6qejxtdg4y5r3zarvaryvqyzf3du', /needs the checksum of bech32m/],
    ['tb1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3pjxtptv', /stray bits/],
    ['bc1gmk9yu', /no witness version/],
  ],
  'BIP 350': [
    ['tc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq5zuyut', /prefix is not/],
    [
      'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqh2y7hd',
      /needs the checksum of bech32m/,
    ],
    [
      'tb1z0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqglt7rf',
      /needs the checksum of bech32m/,
    ],
    [
      'BC1S0XLXVLHEMJA6C4DQV22UAPCTQUPFHLXM9H8Z3K2E72Q4K9HCZ7VQ54WELL',
      /needs the checksum of bech32m/,
    ],
    ['bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kemeawh', /needs the checksum of bech32$/],
    [
      'tb1q0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq24jc47',
      /needs the checksum of bech32$/,
    ],
    ['bc1p38j9r5y49hruaue7wxjce0updqjuyyx0kh56v8s25huc6995vvpql3jow4', /not in the alphabet/],
    ['BC130XLXVLHEMJA6C4DQV22UAPCTQUPFHLXM9H8Z3K2E72Q4K9HCZ7VQ7ZWS8R', /above 16/],
    ['bc1pw5dgrnzv', /from 2 to 40 bytes/],
    [
      'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7v8n0nx0muaewav253zgeav',
      /from 2 to 40 bytes/,
    ],
    ['BC1QR508D6QEJXTDG4Y5R3ZARVARYV98GJ9P', /20 or 32 bytes/],
    ['tb1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vq47Zagq', /case is mixed/],
    ['bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7v07qwwzcrf', /middle of a byte/],
    ['tb1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vpggkg4j', /stray bits/],
    ['bc1gmk9yu', /no witness version/],
  ],
}

test('every valid address gives its output script, and is written back', () => {
  for (const [text, script] of VALID) {
    const address = fromSegwitAddress(text)
    const { prefix, version, program } = address
    assert.equal(spell([version && 0x50 + version, program.length, ...program]), spell(hex(script)))
    assert.equal(prefix, text.slice(0, 2).toLowerCase())
    assert.equal(toSegwitAddress(address), text.toLowerCase())
  }
})

test('an address above version 0 with the old checksum is refused, but its words can be read', () => {
  for (const text of SUPERSEDED) {
    assert.throws(() => fromSegwitAddress(text), /needs the checksum of bech32m/)
    const { prefix, words } = fromBech32Words(text)
    const renewed = toBech32Words(prefix, words, { variant: 'bech32m' })
    assert.ok(VALID.some(([valid]) => valid.toLowerCase() === renewed))
  }
})

for (const [source, cases] of Object.entries(INVALID)) {
  test(`every invalid address of ${source} is refused, with its cause`, () => {
    for (const [text, cause] of cases) {
      const { name, message, position } = thrown(() => fromSegwitAddress(text))
      assert.equal(name, 'SyntaxError', text)
      assert.ok(cause.test(message), `${text}: ${message}`)
      assert.ok(position >= 0 && position <= text.length)
    }
  })
}

test('every version takes just the lengths of program that it may have', () => {
  for (let version = 0; version <= 16; version++) {
    for (let length = 0; length <= 42; length++) {
      const program = noise(length, version + 1)
      const write = () => toSegwitAddress({ prefix: 'bcrt', version, program })
      if (version === 0 ? length === 20 || length === 32 : length >= 2 && length <= 40) {
        const address = fromSegwitAddress(write())
        assert.deepEqual([address.version, spell(address.program)], [version, spell(program)])
      } else assert.throws(write, RangeError)
    }
  }
})

test('a wrong part of an address is named', () => {
  const write = (change) => () =>
    toSegwitAddress({ prefix: 'bc', version: 1, program: noise(32), ...change })
  for (const version of [-1, 17, 1.5, NaN]) assert.throws(write({ version }), RangeError)
  assert.throws(write({ version: '1' }), /version must be a number/)
  assert.throws(write({ program: [1, 2] }), /program must be a Uint8Array/)
  assert.throws(write({ prefix: '' }), /prefix must be/)
  assert.throws(write({ prefix: 'a'.repeat(40) }), /over the limit of 90/)
  assert.throws(() => toSegwitAddress(null), /must be an object/)
  assert.throws(() => fromSegwitAddress(null), /text must be a string/)
})

test('a prefix picks one network, which need not be one of Bitcoin', () => {
  const text = toSegwitAddress({ prefix: 'ltc', version: 0, program: noise(20) })
  assert.throws(() => fromSegwitAddress(text), /pass \{ prefix \}/)
  assert.equal(fromSegwitAddress(text, { prefix: 'LTC' }).prefix, 'ltc')
  assert.throws(() => fromSegwitAddress(VALID[1][0], { prefix: 'bc' }), /another network/)
  assert.throws(() => fromSegwitAddress(VALID[1][0], 'bc'), TypeError)
})

const INVOICE =
  'lnbc2500u1pvjluezsp5zyg3zyg3zyg3zyg3zyg3zyg3zyg3zyg3zyg3zyg3zyg3zyg3zygspp5qqqsyqcyq5rqwzqfqqqsyqcyq5rqwzqfqqqsyqcyq5rqwzqfqypqdq5xysxxatsyp3k7enxv4jsxqzpu9qrsgquk0rl77nj30yxdy8j9vdx85fkpmdla2087ne0xh8nhedh8w27kyke0lp53ut353s06fv3qfegext0eh0ymjpf39tuven09sam30g4vgpfna3rh'

test('the words carry a Lightning invoice, given a higher limit', () => {
  const options = { limit: Infinity }
  const { prefix, words, variant } = fromBech32Words(INVOICE.toUpperCase(), options)
  const timestamp = words.slice(0, 7).reduce((sum, word) => sum * 32 + word)
  assert.deepEqual([prefix, variant, timestamp], ['lnbc2500u', 'bech32', 1_496_314_658])
  assert.equal(toBech32Words(prefix, words, options), INVOICE)
  assert.equal(toBech32Words(prefix, Uint8Array.from(words), options), INVOICE)
  assert.throws(() => fromBech32Words(INVOICE), /over the limit of 90/)
  assert.throws(() => fromBech32Words(INVOICE, 1000), /options must be an object/)
  assert.throws(() => toBech32Words(prefix, words), RangeError)
})

test('a word must be an integer from 0 to 31', () => {
  for (const word of [32, -1, 0.5, NaN, 2 ** 32]) {
    assert.throws(() => toBech32Words('a', [0, word]), /index 1 must be an integer from 0 to 31/)
  }
  assert.throws(() => toBech32Words('a', ['1']), TypeError)
  assert.throws(() => toBech32Words('a', 'qp'), TypeError)
  assert.throws(() => toBech32Words('a', [], { variant: 'toString' }), TypeError)
})

test('getPrefix looks only at the prefix', () => {
  for (const text of ['A12uel5l', 'a12UEL5L', 'a1bbbbbb']) assert.equal(getPrefix(text), 'a')
  for (const text of ['a1qqqqq', '1qqqqqqqq', '\u212a1qqqqqq']) {
    assert.throws(() => getPrefix(text), SyntaxError)
  }
})

test('the index that map passes is not taken for a limit', () => {
  const prefixes = ['a', 'b']
  const written = (encode) => prefixes.map((prefix) => encode(prefix, noise(20)))
  const prefixOf = ({ prefix }) => prefix
  assert.deepEqual(written(toBech32).map(getPrefix), prefixes)
  assert.deepEqual(written(toBech32).map(fromBech32).map(prefixOf), prefixes)
  assert.deepEqual(written(toBech32m).map(fromBech32m).map(prefixOf), prefixes)
  assert.deepEqual(written(toBech32m).map(fromBech32Words).map(prefixOf), prefixes)
  assert.equal(VALID.map(([text]) => text).map(fromSegwitAddress)[3].version, 16)
  assert.throws(() => fromBech32('a12uel5l', 0), /over the limit of 0/)
})
