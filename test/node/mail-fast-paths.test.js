// Right results cannot show that a fast path ran, so these watch what only one of the paths calls.
import assert from 'node:assert/strict'
import { test } from 'node:test'

// The plain path makes a string of each block with this method, which the package takes as it loads.
const { ucs2Slice } = Buffer.prototype
let blocks = 0
Buffer.prototype.ucs2Slice = function (...args) {
  blocks++
  return ucs2Slice.apply(this, args)
}
const { decodeText, encodeText } = await import('web-encoding-polyfill/charsets')

/** How many times `action` calls a method. Its first run builds tables, and is not counted. */
function countCalls(owner, name, action) {
  action()
  const original = owner[name]
  let count = 0
  owner[name] = function (...args) {
    count++
    return original.apply(this, args)
  }
  try {
    action()
  } finally {
    owner[name] = original
  }
  return count
}

test('text that is the same in UTF-8 is not encoded a unit at a time', () => {
  for (const [charset, same] of [
    ['utf-7', 'plain '],
    ['utf-7-imap', '<plain> '],
    ['cesu-8', '日本語 é'],
  ]) {
    const text = same.repeat(200)
    const reads = (some) =>
      countCalls(String.prototype, 'charCodeAt', () => encodeText(some, charset))
    assert.ok(reads(text) < 100, charset)
    assert.ok(reads(`${text}😀`) > text.length, charset)
  }
})

test('CESU-8 that is also UTF-8 is not decoded a block at a time', () => {
  const bytes = encodeText('plain '.repeat(100_000), 'cesu-8')
  function blocksOf(input) {
    blocks = 0
    decodeText(input, { charset: 'cesu-8' })
    return blocks
  }
  assert.ok(blocksOf(Buffer.concat([encodeText('😀', 'cesu-8'), bytes])) > 10)
  assert.equal(blocksOf(bytes), 0)
})
