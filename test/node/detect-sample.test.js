// What streams rely on in the guess by content: that cuts do not matter, and what may be passed on.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { root } from '../../scripts/lib/project.js'
import { ascii, concat, hex } from '../support/bytes.js'

// No entry exports it.
const { outputFiles } = buildSync({
  entryPoints: [join(root, 'src/detect/content/detector.ts')],
  bundle: true,
  format: 'esm',
  write: false,
})
const { createContentDetector } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
)

function stateAfter(bytes, chunkLength = bytes.length) {
  const detector = createContentDetector()
  for (let at = 0; at < bytes.length; at += chunkLength) {
    detector.push(bytes.subarray(at, at + chunkLength))
  }
  return { ...detector.guess(), isComplete: detector.isComplete(), ascii: detector.asciiLength() }
}

const PIECES = [
  ...['E9', 'C3 A9', 'EF F0 E8 E2 E5 F2', '93 8C 8B 9E', '1B', '1B 24 42', '00', '1F 04'].map(hex),
  ...[1, 3, 39, 40, 41, 81, 300].map((length) => ascii('one word '.repeat(40).slice(0, length))),
]
const inputs = fc.array(fc.constantFrom(...PIECES), { minLength: 1 }).map((all) => concat(...all))

test('how the input is cut does not matter', () => {
  fc.assert(
    fc.property(inputs, fc.integer({ min: 1, max: 90 }), (bytes, chunkLength) => {
      assert.deepEqual(stateAfter(bytes, chunkLength), stateAfter(bytes))
    }),
    { numRuns: 500 },
  )
})

test('bytes that were passed on as ASCII stay so', () => {
  fc.assert(
    fc.property(inputs, inputs, (start, rest) => {
      const passed = stateAfter(start).ascii
      const later = stateAfter(concat(start, rest))
      assert.ok(later.ascii >= passed)
      assert.ok(start.subarray(0, passed).every((byte) => byte > 0 && byte < 0x80))
      if (passed > 0) assert.doesNotMatch(String(later.encoding), /^utf-[13]/)
    }),
    { numRuns: 500 },
  )
})

test('ASCII is held back only while it may be something else', () => {
  assert.equal(stateAfter(ascii('id,name\n')).ascii, 8)
  assert.equal(stateAfter(ascii('\x1b[1mbold\x1b[0m')).ascii, 12)
  assert.equal(stateAfter(ascii('Subject: \x1b$B')).ascii, 9)
  assert.equal(stateAfter(ascii('Subject: \x1b')).ascii, 9)
  assert.equal(stateAfter(ascii('H')).ascii, 0)
  assert.equal(stateAfter(Buffer.from('あいうえお', 'utf16le')).ascii, 0)
})

test('it is complete only once it has all the evidence that it would use', () => {
  const plain = ascii('plain text\n'.repeat(10_000))
  assert.equal(stateAfter(concat(plain, hex('E9'), plain)).isComplete, false)
  assert.equal(stateAfter(concat(plain, Buffer.alloc(65_536, 0xe9))).isComplete, true)
})

test('a full sample is the same at any cut', () => {
  const bytes = Buffer.concat([Buffer.alloc(70_000, 'é mot '), Buffer.alloc(70_000, 0xe9)])
  for (const chunkLength of [7, 65_536, bytes.length]) {
    const { encoding, isComplete } = stateAfter(bytes, chunkLength)
    assert.deepEqual({ encoding, isComplete }, { encoding: 'utf-8', isComplete: true })
  }
})
