import assert from 'node:assert/strict'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { concat, hex, spell } from './bytes.js'
import { sample } from './sample.js'

// Every alignment, then lengths that reach the fast paths.
const PADDINGS = [...Array(34).keys(), 63, 64, 65, 255, 1023, 2047]

const paddingsFor = (seed) => [0, ...sample(PADDINGS.slice(1), 3, seed)]

/** The cuts worth trying: around the case, which follows `padding`. */
function cutsOf(length, padding) {
  const first = Math.max(0, padding - 2)
  return [0, ...Array.from({ length: length + 1 - first }, (_, at) => first + at)]
}

/** Asserts that the bytes decode to `expected` behind any padding, whole and cut anywhere. */
export function assertDecodes(label, bytesInHex, expected) {
  // One decoder for all, which also shows that it starts afresh.
  const decoder = new TextDecoder(label)
  for (const count of paddingsFor(bytesInHex)) {
    const padding = createEncoder(label).encode('a'.repeat(count))
    const bytes = concat(padding, hex(bytesInHex))
    const text = 'a'.repeat(count) + expected
    assert.equal(decoder.decode(bytes), text, `${label} ${bytesInHex} behind ${count}`)
    for (const cut of cutsOf(bytes.length, padding.length)) {
      const streamed =
        decoder.decode(bytes.subarray(0, cut), { stream: true }) +
        decoder.decode(new Uint8Array(), { stream: true }) +
        decoder.decode(bytes.subarray(cut))
      assert.equal(streamed, text, `${label} ${bytesInHex} behind ${count}, cut at ${cut}`)
    }
  }
}

/** The same for an encoder. */
export function assertEncodes(label, input, expectedInHex, options) {
  const encoder = createEncoder(label, options)
  for (const count of paddingsFor(expectedInHex)) {
    const padding = encoder.encode('a'.repeat(count))
    const text = 'a'.repeat(count) + input
    for (const cut of cutsOf(text.length, count)) {
      const bytes = concat(
        encoder.encode(text.slice(0, cut), { stream: true }),
        encoder.encode('', { stream: true }),
        encoder.encode(text.slice(cut)),
      )
      const where = `${label} behind ${count}, cut at ${cut}`
      assert.equal(spell(bytes.subarray(padding.length)), expectedInHex, where)
      assert.ok(
        padding.every((byte, at) => bytes[at] === byte),
        `the padding of ${where}`,
      )
    }
  }
}
