// Every function that takes bytes gives for a hostile array what it gives for a plain one.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as encoding from 'web-encoding-polyfill'
import { typedCopyBytes, typedView } from 'web-encoding-polyfill/array'
import { makeBase58check } from 'web-encoding-polyfill/base58check'
import { toBase62x } from 'web-encoding-polyfill/base62x'
import { toAscii85, toZ85 } from 'web-encoding-polyfill/base85'
import { toBech32Words, toSegwitAddress } from 'web-encoding-polyfill/bech32'
import { toBigInt } from 'web-encoding-polyfill/bigint'
import { getFormat } from 'web-encoding-polyfill/formats'
import { toPercent } from 'web-encoding-polyfill/percent'
import 'web-encoding-polyfill/polyfill-base64'
import * as streams from 'web-encoding-polyfill/streams'
import { utf16toString, utf16toStringLoose } from 'web-encoding-polyfill/utf16'
import { utf8toString, utf8toStringLoose } from 'web-encoding-polyfill/utf8'
import { toWifStringSync } from 'web-encoding-polyfill/wif'
import { BYTE_CODECS, noise } from '../support/byte-properties.js'
import { assertSame, FAMILIES } from '../support/compare.js'
import { HOSTILE_KINDS, innerCopy } from '../support/hostile-arrays.js'
import { sample, sweepTitle } from '../support/sample.js'
import { pipe } from '../support/streams.js'

const { TextDecoder, TextEncoder } = encoding

// On both sides of the short cuts, and past one block of every fast path.
const LENGTHS = [8, 40, 600, 16_388, 80_000]

const ascii = (length) => new Uint8Array(length).fill(0x61)

/** ASCII, then text of two bytes a character, which is valid in UTF-8 and UTF-16 alike. */
const mixed = (length) =>
  ascii(length).map((byte, at) => (at < length / 2 ? byte : [0xc3, 0xa9][at % 2]))

const joined = async (chunk, transform) => (await pipe([chunk, chunk], transform)).join('')

const firstBytes = (bytes) => bytes.slice(0, 4)
const base58check = makeBase58check(firstBytes, firstBytes)

/** For each function: how to call it, and the most bytes that it takes. */
const READERS = {
  toBase62x: [toBase62x],
  toSegwitAddress: [(program) => toSegwitAddress({ prefix: 'bc', version: 1, program }), 40],
  getFormat: [getFormat('base64').encode],
  toZ85: [toZ85],
  toAscii85: [toAscii85],
  toPercent: [toPercent],
  toBigInt: [(bytes) => toBigInt(bytes).toString(16), 600],
  base58check: [base58check.encodeSync, 600],
  typedView: [typedView],
  typedCopyBytes: [typedCopyBytes],
  utf8toString: [utf8toString],
  utf8toStringLoose: [utf8toStringLoose],
  utf16toString: [(bytes) => utf16toString(bytes, 'uint8-le')],
  utf16toStringLoose: [(bytes) => utf16toStringLoose(bytes, 'uint8-be')],
  isomorphicDecode: [encoding.isomorphicDecode],
  legacyHookDecode: [(bytes) => encoding.legacyHookDecode(bytes, 'latin1')],
  'the toHex method': [(bytes) => Uint8Array.prototype.toHex.call(bytes)],
  'the toBase64 method': [(bytes) => Uint8Array.prototype.toBase64.call(bytes)],
  toBase64Async: [streams.toBase64Async],
  Base64EncoderStream: [(bytes) => joined(bytes, new streams.Base64EncoderStream())],
  HexEncoderStream: [(bytes) => joined(bytes, new streams.HexEncoderStream())],
  TextDecoderStream: [(bytes) => joined(bytes, new encoding.TextDecoderStream())],
}

for (const [name, [encode, , , , mostBytes]] of Object.entries(BYTE_CODECS)) {
  READERS[name] = [encode, mostBytes]
}

for (const id of FAMILIES) {
  READERS[`decoding ${id}`] = [
    (bytes) => {
      const decoder = new TextDecoder(id)
      // The middle call leaves a sequence unfinished for the last.
      const held = () => decoder.decode(Uint8Array.of(0xe3), { stream: true })
      return decoder.decode(bytes) + held() + decoder.decode(bytes)
    },
  ]
}

/** typedView may hand the caller's own array back, which `new Uint8Array` reads by its slots. */
const readable = (result) => (typeof result === 'string' ? result : new Uint8Array(result))

/** Long input is slow, so a sample tries it as one kind of array, and short input as all. */
const kindsFor = (name, { length }) =>
  sample(Object.entries(HOSTILE_KINDS), length > 1000 ? 5 : 1, `${name} ${length}`)

for (const [name, [read, mostBytes = Infinity]] of Object.entries(READERS)) {
  test(sweepTitle(`${name} uses only the bytes`), { timeout: 120_000 }, async () => {
    for (const length of LENGTHS.filter((length) => length <= mostBytes)) {
      for (const bytes of [ascii(length), mixed(length)]) {
        const expected = await read(bytes)
        for (const [kind, makeHostile] of kindsFor(name, bytes)) {
          const result = await read(makeHostile(innerCopy(bytes)))
          assertSame(readable(result), expected, () => `${length} bytes in ${kind}`)
        }
      }
    }
  })
}

const WRITERS = {
  'encodeInto, ASCII': (bytes, length) => new TextEncoder().encodeInto('a'.repeat(length), bytes),
  'encodeInto, Latin-1': (bytes, length) => new TextEncoder().encodeInto('é'.repeat(length), bytes),
  'encodeInto, wide': (bytes, length) => new TextEncoder().encodeInto('あ'.repeat(length), bytes),
  setFromHex: (bytes, length) => Uint8Array.prototype.setFromHex.call(bytes, 'ab'.repeat(length)),
  setFromBase64: (bytes, length) =>
    Uint8Array.prototype.setFromBase64.call(bytes, 'YWJj'.repeat(length)),
}

for (const [name, write] of Object.entries(WRITERS)) {
  test(`${name} writes only the bytes`, { timeout: 120_000 }, () => {
    for (const length of LENGTHS) {
      const plain = innerCopy(new Uint8Array(length))
      const expected = write(plain, length)
      for (const [kind, makeHostile] of Object.entries(HOSTILE_KINDS)) {
        const destination = innerCopy(new Uint8Array(length))
        const memory = new Uint8Array(destination.buffer)
        assert.deepEqual({ ...write(makeHostile(destination), length) }, { ...expected })
        assertSame(memory, new Uint8Array(plain.buffer), () => `${length} bytes in ${kind}`)
      }
    }
  })
}

test('getBOMEncoding uses only the bytes', () => {
  for (const [kind, makeHostile] of Object.entries(HOSTILE_KINDS)) {
    const sniff = (...bytes) =>
      encoding.getBOMEncoding(makeHostile(innerCopy(Uint8Array.from(bytes))))
    assert.deepEqual([sniff(0xef, 0xbb, 0xbf), sniff(0xef, 0xbb)], ['utf-8', null], kind)
  }
})

test('code units, words, keys and digests are only their bytes too', () => {
  const units = new Uint16Array(40_000).fill(0x3042)
  const wifOf = (privateKey) => toWifStringSync({ version: 0x80, privateKey, compressed: true })
  const checkedBy = (hash) => makeBase58check(hash, hash).encodeSync(ascii(4))
  for (const makeHostile of Object.values(HOSTILE_KINDS)) {
    const hostile = (array) => makeHostile(innerCopy(array))
    assert.ok(utf16toString(hostile(units)) === 'あ'.repeat(40_000))
    assert.ok(new TextDecoder().decode(hostile(units)) === new TextDecoder().decode(units))
    const words = noise(40).map((byte) => byte & 31)
    assert.equal(toBech32Words('a', hostile(words)), toBech32Words('a', words))
    assert.equal(wifOf(hostile(noise(32))), wifOf(noise(32)))
    assert.equal(
      checkedBy(() => hostile(noise(32))),
      checkedBy(() => noise(32)),
    )
  }
})
