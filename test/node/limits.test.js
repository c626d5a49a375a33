import assert from 'node:assert/strict'
import { constants } from 'node:buffer'
import { test } from 'node:test'
import { createEncoder, isomorphicDecode, TextDecoder } from 'web-encoding-polyfill'
import { toBase32 } from 'web-encoding-polyfill/base32'
import { btoa, toBase64 } from 'web-encoding-polyfill/base64'
import { toAscii85, toZ85 } from 'web-encoding-polyfill/base85'
import { toBech32 } from 'web-encoding-polyfill/bech32'
import { toBigInt } from 'web-encoding-polyfill/bigint'
import { escapeUnicode } from 'web-encoding-polyfill/escapes'
import { toHex } from 'web-encoding-polyfill/hex'
import { toPercent } from 'web-encoding-polyfill/percent'
import { toBase64Async } from 'web-encoding-polyfill/streams'
import { utf8toString } from 'web-encoding-polyfill/utf8'
import { BYTE_CODECS, noise } from '../support/byte-properties.js'
import { assertSame } from '../support/compare.js'

const slow = { timeout: 300_000 }

test('a result longer than the longest string is a RangeError', slow, () => {
  // Never written to, so it takes no memory.
  const zeros = new Uint8Array(2 * constants.MAX_STRING_LENGTH + 2)
  for (const label of ['utf-8', 'utf-16le', 'windows-1251', 'shift_jis']) {
    const decoder = new TextDecoder(label, { fatal: true })
    assert.throws(() => decoder.decode(zeros), { name: 'RangeError', message: /too long/ })
    assert.equal(decoder.decode(zeros.subarray(0, 2))[0], '\0')
  }
  assert.throws(() => isomorphicDecode(zeros), RangeError)
})

test('so it is from every byte codec', slow, async () => {
  const tooLong = { name: 'RangeError', message: /too long for one string/ }
  const bytes = new Uint8Array(2 ** 29).fill(1)
  const bech32 = (bytes) => toBech32('a', bytes, Infinity)
  const codecs = [toHex, toBase32, toBase64, toZ85, toAscii85, toPercent, bech32, utf8toString]
  for (const encode of codecs) assert.throws(() => encode(bytes), tooLong, encode.name)
  await assert.rejects(toBase64Async(bytes), tooLong)
  assert.throws(() => toHex(bytes.subarray(0, 2 ** 28)), tooLong)
  assert.throws(() => btoa('a'.repeat(2 ** 29 - 100)), tooLong)
  assert.throws(() => escapeUnicode(`${'a'.repeat(constants.MAX_STRING_LENGTH - 1)}é`), tooLong)
  assert.throws(() => toBigInt(bytes.subarray(0, 2 ** 27 + 8)), { name: 'RangeError' })
})

test('input longer than the longest string decodes if its text is not', slow, () => {
  const count = Math.ceil(constants.MAX_STRING_LENGTH / 3) + 1
  assert.equal(new TextDecoder().decode(Buffer.alloc(count * 3, '中')).length, count)
})

test('100 MB goes through in one call, valid or all errors', slow, () => {
  for (const [label, sample] of [
    ['utf-8', 'Яa'],
    ['koi8-r', 'Яaa'],
    ['big5', '中a'],
  ]) {
    const text = sample.repeat(1e8 / 3)
    assertSame(new TextDecoder(label).decode(createEncoder(label).encode(text)), text, () => label)
  }
  const errors = new TextDecoder().decode(new Uint8Array(1e8).fill(0xff))
  assertSame(errors, '\ufffd'.repeat(1e8), () => 'errors')
})

test('100 MB goes through each codec, as it does through Buffer', slow, () => {
  const bytes = Buffer.alloc(1e8, noise(9973))
  for (const name of ['hex', 'base64', 'base64url', 'base32']) {
    const [encode, decode] = BYTE_CODECS[name]
    const text = encode(bytes)
    if (Buffer.isEncoding(name)) assertSame(text, bytes.toString(name), () => name)
    assert.ok(bytes.equals(decode(text)), name)
  }
})

test('one decoder reads more than 2 GiB, and still counts its offset', slow, () => {
  const decoder = new TextDecoder('utf-16le', { fatal: true })
  const chunk = new Uint8Array(2 ** 16)
  let length = 0
  for (let count = 0; count <= 2 ** 15; count++) {
    length += decoder.decode(chunk, { stream: true }).length
  }
  assert.equal(length, 2 ** 30 + 2 ** 15)
  assert.throws(() => decoder.decode(Uint8Array.of(0)), { offset: 2 ** 31 + 2 ** 16 })
})
