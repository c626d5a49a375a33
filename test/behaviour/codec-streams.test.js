import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromBase64, toBase64 } from 'web-encoding-polyfill/base64'
import 'web-encoding-polyfill/encodings/iso-2022-jp'
import * as streams from 'web-encoding-polyfill/streams'
import { noise } from '../support/byte-properties.js'
import { concat, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'
import { pipe } from '../support/streams.js'

const { Base64DecoderStream, Base64EncoderStream, HexDecoderStream, LegacyEncoderStream } = streams
const { fromBase64Async, toBase64Async } = streams

test('the base64 streams take an alphabet and padding, and check them at once', async () => {
  const options = { alphabet: 'base64url' }
  assert.deepEqual(await pipe([hex('FB'), hex('FF').buffer], new Base64EncoderStream(options)), [
    '-_8',
  ])
  assert.deepEqual((await pipe(['-_', '8'], new Base64DecoderStream(options))).map(spell), [
    'FB FF',
  ])
  await assert.rejects(pipe(['YQ'], new Base64DecoderStream({ padding: true })), SyntaxError)
  assert.throws(() => new Base64EncoderStream({ alphabet: 'url' }), TypeError)
  assert.throws(() => new Base64DecoderStream({ padding: 1 }), TypeError)
  await assert.rejects(pipe([hex('41')], new Base64DecoderStream()), TypeError)
  await assert.rejects(pipe(['A'], new Base64EncoderStream()), TypeError)
})

test('line breaks are skipped only on request, and count towards the position of an error', async () => {
  const skipping = () => new Base64DecoderStream({ skipLineBreaks: true })
  assert.equal(
    spell(concat(...(await pipe(['YW\r', '\nJjY', '\n', 'Q=\n=\r\n'], skipping())))),
    '61 62 63 61',
  )
  await assert.rejects(pipe(['YWJj\n'], new Base64DecoderStream()), { position: 4 })
  await assert.rejects(pipe(['YW\nJj\n!', '\n\n', 'AAA'], skipping()), {
    position: 6,
    message: /position 6/,
  })
  assert.equal(
    spell(concat(...(await pipe(['6\n1'], new HexDecoderStream({ skipLineBreaks: true }))))),
    '61',
  )
})

test('LegacyEncoderStream carries its state, ends the stream, and takes a policy', async () => {
  const bytes = await pipe(['あ', 'あ'], new LegacyEncoderStream('iso-2022-jp'))
  assert.deepEqual(bytes.map(spell), ['1B 24 42 24 22', '24 22', '1B 28 42'])
  const replacing = new LegacyEncoderStream('latin1', { unmappable: () => '?' })
  assert.deepEqual((await pipe(['\ud83d', '\ude00'], replacing)).map(spell), ['3F'])
  await assert.rejects(pipe(['ab', 'あ'], new LegacyEncoderStream('latin1')), { index: 2 })
})

test('a stream takes no more than its reader asks for', async () => {
  const { readable, writable } = new Base64EncoderStream()
  const writer = writable.getWriter()
  let accepted = 0
  for (let count = 0; count < 10; count++) writer.write(hex('010203')).then(() => accepted++)
  const reader = readable.getReader()
  for (let count = 0; count < 3; count++) await reader.read()
  for (let turn = 0; turn < 100; turn++) await undefined
  assert.equal(accepted, 3)
})

test('the async functions give the one-shot result, and report progress to the end', async () => {
  for (const length of [0, 1, 9216, 12_288, 300_001]) {
    const bytes = noise(length)
    const reports = []
    const text = await toBase64Async(bytes, { onProgress: (...report) => reports.push(report) })
    assertSame(text, toBase64(bytes), () => `to, ${length}`)
    assert.deepEqual(reports.pop(), [length, length])
    const buffer = await fromBase64Async(text, { format: 'arraybuffer' })
    assertSame(new Uint8Array(buffer), bytes, () => `from, ${length}`)
  }
})

test('the async decoder fails as the one-shot does, at the edge of a slice too', async () => {
  for (const fault of ['YQ==AAAA', 'YQ===', 'AAA!AAAA', 'AAA-AAAA', 'AAAAYR==', 'AAAAA']) {
    const text = 'A'.repeat(12_288 - 4) + fault
    const { message, position } = thrown(() => fromBase64(text))
    await assert.rejects(fromBase64Async(text), { name: 'SyntaxError', message, position })
  }
  await assert.rejects(fromBase64Async(hex('41')), TypeError)
})

test('a signal stops the work, with its reason', async () => {
  const signal = { aborted: false, reason: new Error('enough') }
  const reports = []
  const onProgress = (done) => {
    reports.push(done)
    signal.aborted = true
  }
  await assert.rejects(toBase64Async(new Uint8Array(1e8), { signal, onProgress }), /enough/)
  assert.ok(reports.length === 1 && reports[0] < 1e8, `It went on through ${reports}`)
  await assert.rejects(fromBase64Async('', { signal: { aborted: true } }), { name: 'AbortError' })
})
