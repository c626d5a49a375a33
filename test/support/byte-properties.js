// The byte codecs against independent libraries, on good input and on damaged.
import assert from 'node:assert/strict'
import * as scure from '@scure/base'
import fc from 'fast-check'
import * as base32 from 'web-encoding-polyfill/base32'
import * as base58 from 'web-encoding-polyfill/base58'
import * as base64 from 'web-encoding-polyfill/base64'
import * as bech32 from 'web-encoding-polyfill/bech32'
import * as hex from 'web-encoding-polyfill/hex'
import { assertSame } from './compare.js'

const unpadded = { padding: false }
const padded = { padding: true }

const asciiUpper = (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase())

const hexPeer = {
  encode: (bytes) => scure.base16.encode(bytes).toLowerCase(),
  decode: scure.base16.decode,
}

// scure.base64 trusts the engine's Uint8Array.fromBase64, and Bun 1.1's accepts malformed text.
const base64Peer = {
  encode: (bytes) => scure.base64nopad.encode(bytes).padEnd(4 * Math.ceil(bytes.length / 3), '='),
  decode(text) {
    if (text.length % 4 !== 0) throw new Error('The text is not whole groups')
    return scure.base64nopad.decode(text.replace(/==?$/, ''))
  },
}

const bech32Peer = (codec) => ({
  encode: (bytes) => codec.encode('key', codec.toWords(bytes), false),
  decode: (text) => Uint8Array.from(codec.fromWords(codec.decode(text, false).words)),
})

/** Ours to text, ours from text, the peer, how to spell a text for the peer, and the most bytes. */
export const BYTE_CODECS = {
  hex: [hex.toHex, hex.fromHex, hexPeer, asciiUpper],
  base64: [base64.toBase64, (text) => base64.fromBase64(text, padded), base64Peer],
  base64url: [base64.toBase64url, base64.fromBase64url, scure.base64urlnopad],
  base32: [
    (bytes) => base32.toBase32(bytes, padded),
    (text) => base32.fromBase32(text, padded),
    scure.base32,
    asciiUpper,
  ],
  base32hex: [
    base32.toBase32hex,
    (text) => base32.fromBase32hex(text, unpadded),
    scure.base32hexnopad,
    asciiUpper,
  ],
  crockford: [
    base32.toBase32crockford,
    (text) => base32.fromBase32crockford(text, unpadded),
    scure.base32crockford,
    (text) => asciiUpper(text).replace(/O/g, '0').replace(/[IL]/g, '1'),
  ],
  base58: [base58.toBase58, base58.fromBase58, scure.base58, undefined, 250],
  base58xrp: [base58.toBase58xrp, base58.fromBase58xrp, scure.base58xrp, undefined, 250],
  bech32: [
    (bytes) => bech32.toBech32('key', bytes, Infinity),
    (text) => bech32.fromBech32(text, Infinity).bytes,
    bech32Peer(scure.bech32),
  ],
  bech32m: [
    (bytes) => bech32.toBech32m('key', bytes, Infinity),
    (text) => bech32.fromBech32m(text, Infinity).bytes,
    bech32Peer(scure.bech32m),
  ],
}

/** Bytes that look random, from a seed. */
export function noise(length, seed = 1) {
  let state = seed
  return new Uint8Array(length).map(
    () => (state = (Math.imul(state, 1_103_515_245) + 12_345) | 0) >> 16,
  )
}

export const anyBytes = fc
  .tuple(fc.oneof(fc.nat(40), fc.nat(1200)), fc.integer(), fc.nat(15), fc.constantFrom(0, 0, 1, 5))
  .map(([length, seed, offset, zeros]) =>
    noise(offset + length, seed)
      .subarray(offset)
      .fill(0, 0, zeros),
  )

const anyCase = fc
  .tuple(fc.constantFrom(...Object.keys(BYTE_CODECS)), anyBytes)
  .map(([name, bytes]) => {
    const [encode, decode, peer, respell = String, mostBytes] = BYTE_CODECS[name]
    return { name, encode, decode, peer, respell, bytes: bytes.subarray(0, mostBytes) }
  })

// U+0141 and U+0130 end in the bytes of "A" and "0".
const anyInsertion = fc.constantFrom(
  '',
  '=',
  '==',
  ' ',
  '\n',
  '\0',
  '-',
  '_',
  '+',
  '/',
  'A',
  'B',
  'l',
  'U',
  '0',
  '1',
  '8',
  '\x80',
  '\u0141',
  '\u0130',
  '😀',
)

/** The text with a few characters replaced, near its end as often as anywhere else. */
export const anyDamage = fc
  .tuple(fc.oneof(fc.nat(8), fc.nat()), fc.nat(2), anyInsertion)
  .map(([fromEnd, dropped, insertion]) => (text) => {
    const at = text.length - (fromEnd % (text.length + 1))
    return text.slice(0, at) + insertion + text.slice(at + dropped)
  })

export function outcome(action) {
  try {
    return { bytes: action() }
  } catch (error) {
    return { error }
  }
}

export const byteProperties = {
  'byte codecs write what an independent library does, and read it back': fc.property(
    anyCase,
    ({ name, encode, decode, peer, bytes }) => {
      const text = encode(bytes)
      assertSame(text, peer.encode(bytes), () => `to ${name}`)
      const decoded = decode(text)
      assertSame(decoded, bytes, () => `from ${name}`)
      assert.equal(decoded.buffer.byteLength, bytes.length)
    },
  ),

  'byte codecs refuse the damage that an independent library does': fc.property(
    anyCase,
    anyDamage,
    ({ name, encode, decode, peer, respell, bytes }, damage) => {
      const text = damage(encode(bytes))
      const ours = outcome(() => decode(text))
      const theirs = outcome(() => peer.decode(respell(text)))
      assert.equal(ours.error?.name, theirs.error && 'SyntaxError', name)
      if (ours.error) assert.ok(ours.error.position >= 0 && ours.error.position <= text.length)
      else assertSame(ours.bytes, theirs.bytes, () => `from damaged ${name}`)
    },
  ),
}
