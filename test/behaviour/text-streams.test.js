import assert from 'node:assert/strict'
import { test } from 'node:test'
import { TextDecoderStream, TextEncoderStream } from 'web-encoding-polyfill'
import { hex, spell } from '../support/bytes.js'
import { pipe } from '../support/streams.js'

test('TextDecoderStream joins split characters, flushes, and passes on no empty chunk', async () => {
  const chunks = ['82', '', 'A0 41', '82'].map(hex)
  assert.deepEqual(await pipe(chunks, new TextDecoderStream('sjis')), ['あA', '\ufffd'])
})

test('TextDecoderStream errors on bad data when fatal, and on a chunk that is not bytes', async () => {
  const fatal = new TextDecoderStream('utf-8', { fatal: true })
  await assert.rejects(pipe(['41', 'E2 82'].map(hex), fatal), { name: 'TypeError', offset: 1 })
  await assert.rejects(pipe([undefined], new TextDecoderStream()), TypeError)
})

test('TextEncoderStream joins a split pair and replaces an unfinished one', async () => {
  const chunks = await pipe(['\ud83d', '', '\ude00', '\ud83d'], new TextEncoderStream())
  assert.deepEqual(chunks.map(spell), ['F0 9F 98 80', 'EF BF BD'])
})

test('without a TransformStream, the error says what to install', () => {
  const { TransformStream } = globalThis
  globalThis.TransformStream = undefined
  try {
    assert.throws(() => new TextDecoderStream(), /install web-streams-polyfill/)
    assert.throws(() => new TextEncoderStream(), /install web-streams-polyfill/)
  } finally {
    globalThis.TransformStream = TransformStream
  }
})
