// utf8, utf16, bigint, array and whatwg, and the formats of results.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { typedCopyBytes, typedView } from 'web-encoding-polyfill/array'
import { fromBase32 } from 'web-encoding-polyfill/base32'
import { fromBase58 } from 'web-encoding-polyfill/base58'
import { fromBase64 } from 'web-encoding-polyfill/base64'
import { fromBigInt, toBigInt } from 'web-encoding-polyfill/bigint'
import 'web-encoding-polyfill/encoding'
import { fromHex } from 'web-encoding-polyfill/hex'
import * as utf16 from 'web-encoding-polyfill/utf16'
import * as utf8 from 'web-encoding-polyfill/utf8'
import { percentEncodeAfterEncoding } from 'web-encoding-polyfill/whatwg'
import { concat, hex, needs, spell, thrown } from '../support/bytes.js'

test('utf8 keeps a BOM, and is strict unless loose, at any length', () => {
  for (const count of [0, 40, 5000]) {
    const head = `\ufeff\ufffd${'é'.repeat(count)}`
    const bytes = utf8.utf8fromString(head)
    assert.ok(utf8.utf8toString(bytes) === head)
    assert.ok(utf8.utf8toStringLoose(concat(bytes, hex('E2 82'))) === `${head}\ufffd`)
    assert.equal(thrown(() => utf8.utf8toString(concat(bytes, hex('E2 82')))).offset, bytes.length)
    assert.equal(spell(utf8.utf8fromStringLoose(`${head}\udc00`).slice(-3)), 'EF BF BD')
    const error = thrown(() => utf8.utf8fromString(`${head}😀\udc00`))
    assert.deepEqual([error.name, error.index], ['TypeError', head.length + 2])
  }
  assert.throws(() => utf8.utf8toString(new ArrayBuffer(1)), TypeError)
  assert.throws(() => utf8.utf8fromStringLoose(1), TypeError)
})

test('utf16 does the same in each format', () => {
  assert.deepEqual(Array.from(utf16.utf16fromString('a😀')), [0x61, 0xd83d, 0xde00])
  assert.equal(spell(utf16.utf16fromString('a', 'uint8-le')), '61 00')
  assert.equal(spell(utf16.utf16fromStringLoose('a\udc00', 'uint8-be')), '00 61 FF FD')
  for (const format of [undefined, 'uint16', 'uint8-le', 'uint8-be']) {
    for (const text of ['', '\ufeffa', '😀é'.repeat(20_000)]) {
      assert.ok(utf16.utf16toString(utf16.utf16fromString(text, format), format) === text)
    }
    assert.throws(() => utf16.utf16fromString('\ud800', format), TypeError)
  }
  assert.equal(utf16.utf16toStringLoose(Uint16Array.of(0x61, 0xd800, 0x62).subarray(1)), '\ufffdb')
  assert.throws(() => utf16.utf16toString(Uint16Array.of(0xd800)), TypeError)
  assert.throws(() => utf16.utf16toStringLoose(hex('61'), 'uint8-le'), /even number/)
  assert.throws(() => utf16.utf16toString(hex('61 00')), /Uint16Array/)
  assert.throws(() => utf16.utf16fromString('', 'uint8'), TypeError)
})

test('bigint', () => {
  assert.equal(spell(fromBigInt(BigInt(0x102), { length: 3 })), '00 01 02')
  assert.equal(String(toBigInt(hex('FF FF FF FF FF FF FF FF FF'))), '4722366482869645213695')
  assert.equal(String(toBigInt(hex(''))), '0')
  assert.throws(() => fromBigInt(BigInt(256), { length: 1 }), /does not fit/)
  assert.throws(() => fromBigInt(BigInt(-1), { length: 1 }), /negative/)
  assert.throws(() => fromBigInt(BigInt(1), { length: 1.5 }), RangeError)
  assert.throws(() => fromBigInt(BigInt(1)), TypeError)
  assert.throws(() => fromBigInt(1, { length: 1 }), TypeError)
})

test('typedView shares the bytes; typedCopyBytes does not', () => {
  const words = Uint16Array.of(0, 0x0101, 0).subarray(1, 2)
  const [view, copy] = [typedView(words, 'uint8'), typedCopyBytes(words)]
  words[0] = 0x0202
  assert.deepEqual([spell(view), spell(copy), copy.buffer.byteLength], ['02 02', '01 01', 2])
  assert.throws(() => typedView(words, 'arraybuffer'), TypeError)
  assert.throws(() => typedCopyBytes(words.buffer), TypeError)
})

test('typedView of an empty view keeps its buffer and offset', () => {
  const buffer = new ArrayBuffer(8)
  const { Buffer } = globalThis
  const kinds = [Uint8Array, Int8Array, Uint32Array, DataView, class extends Uint8Array {}]
  for (const offset of [0, 4, 8]) {
    const views = kinds.map((Kind) => new Kind(buffer, offset, 0))
    if (Buffer) views.push(Buffer.from(buffer, offset, 0))
    for (const view of views) {
      for (const format of Buffer ? ['uint8', 'buffer'] : ['uint8']) {
        const bytes = typedView(view, format)
        assert.equal(bytes.buffer, buffer)
        // Hermes 0.12 reports an offset of 0 for any empty typed array.
        const reported = new Uint8Array(buffer, offset, 0).byteOffset
        assert.deepEqual([bytes.byteOffset, bytes.length], [reported, 0])
      }
    }
  }
})

/** Each makes `length` bytes in a format. */
const MAKERS = [
  (length, format) => fromHex('00'.repeat(length), format),
  (length, format) => fromBase64('AAAA'.repeat(length / 3), { format }),
  (length, format) => fromBase32('AAAAAAAA'.repeat(length / 5), { format }),
  (length, format) => fromBase58('1'.repeat(length), format),
  (length, format) => utf8.utf8fromString('a'.repeat(length), format),
  (length, format) => typedCopyBytes(new Uint8Array(length), format),
]

function forEachResult(format, check) {
  for (const make of MAKERS) {
    for (const length of [0, 15, 150, 15_000]) check(make(length, format), length)
  }
}

test('"uint8" owns its whole buffer, and "arraybuffer" is that buffer', () => {
  forEachResult('uint8', (bytes, length) => {
    assert.equal(Object.getPrototypeOf(bytes), Uint8Array.prototype)
    assert.deepEqual([bytes.length, bytes.buffer.byteLength], [length, length])
  })
  forEachResult('arraybuffer', (buffer, length) =>
    assert.ok(buffer instanceof ArrayBuffer && buffer.byteLength === length),
  )
})

test('"buffer" is a Buffer', needs(globalThis.Buffer, 'Buffer'), () => {
  forEachResult('buffer', (buffer, length) =>
    assert.ok(globalThis.Buffer.isBuffer(buffer) && buffer.length === length),
  )
  assert.equal(
    Object.getPrototypeOf(typedView(globalThis.Buffer.alloc(1), 'uint8')),
    Uint8Array.prototype,
  )
})

test("percentEncodeAfterEncoding: the URL Standard's examples, and more", () => {
  const USERINFO = ' "#/:;<=>?@[\\]^`{|}'
  const cases = [
    ['Shift_JIS', ' ', false, '%20'],
    ['Shift_JIS', '≡', false, '%81%DF'],
    ['Shift_JIS', '‽', false, '%26%238253%3B'],
    ['ISO-2022-JP', '¥', false, '%1B(J%5C%1B(B'],
    ['Shift_JIS', '1+1 ≡ 2%20‽', true, '1+1+%81%DF+2%20%26%238253%3B'],
    ['UTF-8', 'Say what‽', false, 'Say%20what%E2%80%BD'],
    ['UTF-8', '\0\x7f\ud800', false, '%00%7F%EF%BF%BD'],
    ['ISO-2022-JP', 'あ‽‽う&', false, '%1B$B$%22%1B(B%26%238253%3B%26%238253%3B%1B$B$&%1B(B&'],
    ['ISO-2022-JP', 'あ‽', false, '%1B$B$%22%1B(B%26%238253%3B'],
  ]
  for (const [label, input, spaceAsPlus, output] of cases) {
    assert.equal(percentEncodeAfterEncoding(label, input, USERINFO, spaceAsPlus), output)
  }
  assert.equal(
    percentEncodeAfterEncoding('latin1', 'é%‽'.repeat(30_000), '%2'),
    '%E9%25%26%238253%3B'.repeat(30_000),
  )
  for (const label of ['utf-16', 'replacement', 'utf-7']) {
    assert.throws(() => percentEncodeAfterEncoding(label, '', ''), RangeError)
  }
  for (const set of ['ba', 'aa', '\n', 'é', undefined]) {
    assert.throws(() => percentEncodeAfterEncoding('utf-8', '', set), TypeError)
  }
})
