import assert from 'node:assert/strict'
import { PassThrough, Readable, Transform } from 'node:stream'
import { test } from 'node:test'
import { parse } from 'csv-parse'
import { createDecodeStream, createEncodeStream } from 'web-encoding-polyfill/node-streams'
import { ascii, hex, spell } from '../support/bytes.js'

const through = (stream, chunks) => Readable.from(chunks).pipe(stream)

/** The chunks as they are emitted. Iterating would join those that are waiting. */
const emitted = (stream) =>
  new Promise((resolve, reject) => {
    const chunks = []
    stream.on('data', (chunk) => chunks.push(chunk))
    stream.on('end', () => resolve(chunks)).on('error', reject)
  })

const byteByByte = (bytes) => Array.from(bytes, (byte) => Buffer.of(byte))

const encoded = async (stream, chunks) =>
  spell(Buffer.concat(await emitted(through(stream, chunks))))

test('a file pipes through the decoder into a CSV parser', async () => {
  const file = byteByByte(ascii('name,city\nZo\xeb,Montr\xe9al\n'))
  const rows = through(createDecodeStream(), file).pipe(parse({ columns: true }))
  assert.deepEqual(await rows.toArray(), [{ name: 'Zoë', city: 'Montréal' }])
})

test('the decoder emits strings, none empty and none with half a surrogate pair', async () => {
  const stream = createDecodeStream({ charset: 'cp932' })
  assert.ok(stream instanceof Transform)
  const bytes = byteByByte(hex('FF FE FF FE 3D D8 00 DE 41 00 42'))
  assert.deepEqual(await emitted(through(stream, bytes)), ['\ufeff', '😀', 'A', '\ufffd'])
})

test('importing it brings the multi-byte encodings', async () => {
  const stream = createDecodeStream({ contentType: 'text/csv; charset=cp932' })
  assert.deepEqual(await emitted(through(stream, byteByByte(hex('93 8C 8B 9E')))), ['東', '京'])
})

test('the encoder takes a surrogate pair cut across writes, and ends its stream', async () => {
  assert.equal(
    await encoded(createEncodeStream('utf-16'), ['\ud83d', '\ude00']),
    'FF FE 3D D8 00 DE',
  )
  assert.equal(await encoded(createEncodeStream('iso-2022-jp'), ['あ']), '1B 24 42 24 22 1B 28 42')
  assert.equal(await encoded(createEncodeStream('utf-16'), []), 'FF FE')
})

test('the encoder reads bytes as UTF-8, as other streams make them of strings', async () => {
  const piped = new PassThrough().end('é€').pipe(createEncodeStream(858))
  assert.deepEqual(await emitted(piped), [Buffer.of(0x82, 0xd5)])
  assert.equal(await encoded(createEncodeStream(858), [...byteByByte(hex('C3 A9')), '€']), '82 D5')
  for (const chunks of [[hex('41 E9 41')], [hex('41 C3')], [hex('41 C3'), 'a']]) {
    await assert.rejects(encoded(createEncodeStream(858), chunks), { offset: 1 })
  }
})

test('bad data is an error event, with its place in the whole input', async () => {
  const fatal = () => createDecodeStream({ charset: 'sjis', fatal: true })
  await assert.rejects(emitted(through(fatal(), byteByByte(hex('41 93 8C FF')))), { offset: 3 })
  await assert.rejects(emitted(through(fatal(), byteByByte(hex('41 93')))), { offset: 1 })
  await assert.rejects(encoded(createEncodeStream(437), ['ab', 'c€']), { index: 3 })
})

test('text that was already decoded is refused, and so is an unknown name', async () => {
  await assert.rejects(emitted(through(createDecodeStream(), ['é'])), {
    code: 'ERR_INVALID_ARG_TYPE',
  })
  assert.throws(() => createDecodeStream({ charset: 'nonsense' }), RangeError)
  assert.throws(() => createEncodeStream('nonsense'), RangeError)
})

test('a reader that stops holds the writer back', () => {
  const stream = createDecodeStream({ charset: 437 })
  const accepted = Array.from({ length: 100 }, () => stream.write(Buffer.alloc(4096)))
  assert.equal(accepted.at(-1), false)
})

test('a string that is written with an encoding stands for its bytes', async () => {
  for (const encoding of ['hex', 'HEX', 'base64', 'base64url', 'latin1', 'binary', 'utf16le']) {
    const decoder = createDecodeStream({ charset: 437 })
    decoder.end(Buffer.of(0x81, 0x41).toString(encoding), encoding)
    assert.deepEqual(await emitted(decoder), ['üA'], encoding)
    const encoder = createEncodeStream(437).setDefaultEncoding(encoding)
    encoder.end(Buffer.from('ü').toString(encoding))
    assert.deepEqual(await emitted(encoder), [Buffer.of(0x81)], encoding)
  }
})

test('the decoder takes a plain string where its bytes cannot be misread', async () => {
  assert.deepEqual(await emitted(createDecodeStream({ charset: 437 }).end('abc')), ['abc'])
  assert.deepEqual(await emitted(createDecodeStream({ charset: 'utf8' }).end('é', 'UTF-8')), ['é'])
})

test('an empty chunk changes nothing, even inside a character', async () => {
  assert.deepEqual(await emitted(createDecodeStream({ charset: 437 }).end('')), [])
  for (const empty of ['', Buffer.alloc(0)]) {
    const cut = [hex('C3'), empty, hex('A9')]
    assert.equal(await encoded(createEncodeStream(437), cut), '82')
    assert.deepEqual(await emitted(through(createDecodeStream({ charset: 'utf-8' }), cut)), ['é'])
    const pair = ['\ud83d', empty, '\ude00']
    assert.equal(await encoded(createEncodeStream('utf-8'), pair), 'F0 9F 98 80')
  }
})

test('whatever a function throws is an error event, in a chunk or at the end', async () => {
  for (const thrown of [undefined, null, 0, '', false, 'no', new Error('no')]) {
    const unmappable = () => {
      throw thrown
    }
    for (const text of ['a€', 'a\ud83d']) {
      await assert.rejects(encoded(createEncodeStream(437, { unmappable }), [text]), (error) =>
        thrown ? error === thrown : error instanceof Error && error.cause === thrown,
      )
    }
  }
})
