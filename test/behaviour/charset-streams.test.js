import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { ascii, concat, hex, spell } from '../support/bytes.js'
import { pipe } from '../support/streams.js'

const { CharsetDecoderStream, CharsetEncoderStream, decodeText, encodeText } = charsets

/** `input` in two chunks at each position, and one element at a time. */
const cutsOf = (input) => [
  ...Array.from({ length: input.length + 1 }, (_, at) => [input.slice(0, at), input.slice(at)]),
  Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1)),
]

const decodeChunks = async (chunks, options) =>
  (await pipe(chunks, new CharsetDecoderStream(options))).join('')

async function assertDecodesAtAnyCut(bytes, options, expected = decodeText(bytes, options)) {
  for (const chunks of cutsOf(bytes)) {
    assert.equal(await decodeChunks(chunks, options), expected, chunks.map(spell).join(' | '))
  }
}

/** A stream that is being read. `text` is what has come out so far. */
function openStream(options) {
  const { readable, writable } = new CharsetDecoderStream(options)
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  const stream = {
    text: '',
    async write(bytes) {
      await writer.write(bytes)
      // The reader gets a chunk a few microtasks after its write has resolved.
      for (let turn = 0; turn < 10; turn++) await undefined
    },
  }
  async function read() {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      stream.text += next.value
    }
  }
  read()
  return stream
}

test('told the charset, decoding gives the one-shot result at any cut', async () => {
  for (const [charset, bytes] of [
    ['cp932', '93 8C 41 8B'],
    ['iso-2022-jp', '41 1B 24 42 24 22 1B 28 42 41'],
    ['gb18030', '84 31 95 33 94 39 FC 36'],
    [437, 'EF BB 81'],
    [437, 'EF BB BF EF BB BF C3 A9'],
    [437, '00 00 FE 81'],
    [437, 'FF FE 00'],
    ['utf-16', 'FE FF D8 3D DE 00 D8'],
    ['utf-8', 'FF FE 00 00 00 F6 01 00 41'],
    ['utf-32', '00 00 00 41 00 01 F6 00'],
  ]) {
    await assertDecodesAtAnyCut(hex(bytes), { charset })
  }
})

test('when detecting, what only looks like ASCII is not passed on', async () => {
  for (const [charset, text] of [
    ['iso-2022-jp', 'Subject: こんにちは'],
    ['utf-16le', 'Hello, world'],
    ['utf-16be', 'Hello, world'],
    ['utf-16le', '<?xml?><a/>'],
    ['utf-32le', 'Hello'],
    ['utf-16', 'Hi'],
    ['utf-8', 'Hello \ufeffZoë'],
    ['koi8-r', '<p>Hi</p><meta charset=koi8-r>Да'],
    ['koi8-r', '<p>Да</p><meta charset=koi8-r>'],
    ['cp850', '<?xml version="1.0" encoding="cp850"?>é'],
  ]) {
    await assertDecodesAtAnyCut(encodeText(text, charset), {}, text)
  }
})

test('when detecting, leading ASCII is passed on at once', async () => {
  const stream = openStream()
  await stream.write(ascii('name,city\n'))
  assert.equal(stream.text, 'name,city\n')
  await stream.write(ascii('Zo\xeb,'))
  assert.equal(stream.text, 'name,city\nZo')
})

test('a BOM, a type or a declaration ends the wait', async () => {
  for (const [bytes, options, text] of [
    [hex('EF BB BF C3 A9'), {}, 'é'],
    [hex('E9'), { contentType: 'text/plain; charset=latin1' }, 'é'],
    [ascii('<meta charset=latin1>\xe9'), {}, '<meta charset=latin1>é'],
  ]) {
    const stream = openStream(options)
    await stream.write(bytes)
    assert.equal(stream.text, text)
  }
})

test('one accent before endless ASCII holds back at most 64 KiB', async () => {
  const stream = openStream()
  await stream.write(ascii('Hello, Zo\xeb '))
  const block = ascii('and so on,\n'.repeat(1000))
  for (let count = 1; count <= 8; count++) {
    await stream.write(block)
    assert.ok(count * block.length - stream.text.length <= 65536)
  }
  assert.equal(stream.text.slice(0, 14), 'Hello, Zoë and')
})

test('a source may reuse its buffer while bytes are held back', async () => {
  const stream = openStream()
  const buffer = new Uint8Array(1)
  for (const byte of ascii('\xe9<meta charset=latin1>')) await stream.write(buffer.fill(byte))
  assert.equal(stream.text, 'é<meta charset=latin1>')
})

test("a decoding error's offset counts from the start of the stream", async () => {
  for (const [bytes, options, offset] of [
    [hex('EF BB BF 41 42 FF'), { charset: 437 }, 5],
    [ascii('plain <meta charset=utf-8> \xc3\xa9\xff'), {}, 29],
  ]) {
    for (const chunks of cutsOf(bytes)) {
      await assert.rejects(decodeChunks(chunks, { ...options, fatal: true }), { offset })
    }
  }
})

test('encoding gives the one-shot result at any cut', async () => {
  const marks = '\u0323\u0301'.repeat(35)
  for (const [charset, text, options] of [
    ['utf-16', 'a😀\ud83d'],
    ['utf-32', ''],
    ['utf-8', '😀\ude00', { bom: true }],
    ['iso-2022-jp', 'あ😀か\u3099a\u301c', { unmappable: 'closest' }],
    ['latin1', 'e\u0301\n\u0301😀\u0301a', { unmappable: 'closest' }],
    [1258, `e${marks}e\u0302\u0323`, { unmappable: 'closest' }],
    [864, '%😀', { unmappable: 'html' }],
  ]) {
    const expected = spell(encodeText(text, charset, options))
    for (const chunks of cutsOf(text)) {
      const output = await pipe(chunks, new CharsetEncoderStream(charset, options))
      assert.equal(spell(concat(...output)), expected, escape(chunks.join('|')))
    }
  }
})

test("an encoding error's index counts from the start of the stream", async () => {
  for (const chunks of cutsOf('abc😀')) {
    await assert.rejects(pipe(chunks, new CharsetEncoderStream(437)), {
      codePoint: 0x1f600,
      index: 3,
    })
  }
})

test('bad options throw at once, and a chunk of the wrong kind is an error', async () => {
  assert.throws(() => new CharsetDecoderStream({ charset: 'nonsense' }), RangeError)
  assert.throws(() => new CharsetEncoderStream('nonsense'), RangeError)
  await assert.rejects(pipe(['text'], new CharsetDecoderStream()), TypeError)
  await assert.rejects(pipe([hex('41')], new CharsetEncoderStream(437)), TypeError)
})
