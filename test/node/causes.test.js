// An error gives its true cause, briefly; and a wrong result never stands in for one.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  createEncoder,
  isomorphicDecode,
  legacyHookDecode,
  TextDecoder,
} from 'web-encoding-polyfill'
import { fromBase64Async, toBase64Async } from 'web-encoding-polyfill/streams'
import { thrown } from '../support/bytes.js'

test('a message quotes only the start of a long label', () => {
  const label = '\u202e'.repeat(100_000)
  for (const use of [
    () => new TextDecoder(label),
    () => createEncoder(label),
    () => legacyHookDecode(new Uint8Array(), label),
  ]) {
    assert.match(thrown(use).message, /^The "(\\u202e){40}"\.\.\. encoding is not supported$/)
  }
})

/** The outcomes of `action` at each depth, from a full stack back to the first where it returns. */
function nearFullStack(action) {
  const outcomes = []
  function descend() {
    try {
      return descend()
    } catch {
      try {
        return outcomes.push(action())
      } catch (error) {
        outcomes.push(error)
        throw error
      }
    }
  }
  descend()
  return outcomes
}

test('a full stack is reported as that', () => {
  const bytes = new Uint8Array(20_000).fill(0xe9)
  const decoder = new TextDecoder('latin1')
  for (const input of [bytes, bytes.buffer, new DataView(bytes.buffer)]) {
    for (const decode of [() => decoder.decode(input), () => isomorphicDecode(input)]) {
      decode()
      const outcomes = nearFullStack(decode)
      assert.ok(outcomes.pop() === 'é'.repeat(20_000))
      assert.ok(outcomes.length > 0)
      for (const { message } of outcomes) assert.match(message, /call stack/)
    }
  }
})

test('the async functions yield, and see an abort, though the clock stands still', async (t) => {
  t.mock.method(Date, 'now', () => 0)
  for (const convert of [
    (signal) => toBase64Async(new Uint8Array(3e6), { signal }),
    (signal) => fromBase64Async('A'.repeat(4e6), { signal }),
  ]) {
    const controller = new AbortController()
    setImmediate(() => controller.abort())
    await assert.rejects(convert(controller.signal), { name: 'AbortError' })
  }
})
