// How many encodings each decoder gets right, on any engine:
// npm run test:engines -- --file test/peers/scorecard.test.js
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as exodus from '@exodus/bytes/encoding.js'
import * as ours from 'web-encoding-polyfill'
import { referenceDecode } from '../reference/reference.js'
import { concat, hex } from '../support/bytes.js'
import { decodableIds, singleByteIds } from '../support/indexes.js'

const EVERY_BYTE = new Uint8Array(256).map((_, byte) => byte)
const EVERY_PAIR = new Uint8Array(3 * 0x10000).map(
  (_, at) => [(at / 3) >> 8, (at - 1) / 3, 0x20][at % 3],
)

function inputFor(id) {
  if (singleByteIds.includes(id)) return EVERY_BYTE
  return id === 'iso-2022-jp' ? concat(hex('1B 24 42'), EVERY_PAIR) : EVERY_PAIR
}

function decodes(library, { id, bytes, text }) {
  try {
    return new library.TextDecoder(id, { ignoreBOM: true }).decode(bytes) === text
  } catch {
    return false
  }
}

test('every byte or pair of bytes, against the reference', { timeout: 300_000 }, (t) => {
  const cases = decodableIds.map((id) => ({
    id,
    bytes: inputFor(id),
    ...referenceDecode(id, inputFor(id)),
  }))
  const score = (library) => cases.filter((one) => decodes(library, one)).length
  t.diagnostic(
    `Of ${cases.length}: ours ${score(ours)}, @exodus/bytes ${score(exodus)}, the engine's ${score(globalThis)}`,
  )
  assert.equal(score(ours), cases.length)
})
