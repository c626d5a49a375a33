// percent, base85 and escapes.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fromAscii85, fromZ85, toAscii85, toZ85 } from 'web-encoding-polyfill/base85'
import { escapeUnicode, unescapeUnicode } from 'web-encoding-polyfill/escapes'
import { fromPercent, toPercent } from 'web-encoding-polyfill/percent'
import { noise } from '../support/byte-properties.js'
import { ascii, hex, spell, thrown } from '../support/bytes.js'
import { assertSame } from '../support/compare.js'

test('percent keeps the unreserved characters, and those asked for', () => {
  assert.equal(toPercent(ascii('aZ0-._~ /%+\0\xff')), 'aZ0-._~%20%2F%25%2B%00%FF')
  assert.equal(toPercent(ascii('a/b?'), { keep: '/' }), 'a/b%3F')
  assert.equal(spell(fromPercent('a/+%2f%2F')), '61 2F 2B 2F 2F')
  for (const keep of ['%', ' ', 'é']) assert.throws(() => toPercent(hex(''), { keep }), RangeError)
})

test("the vectors of Z85's specification and of Ascii85", () => {
  assert.equal(toZ85(hex('864FD26FB559F75B')), 'HelloWorld')
  assert.equal(spell(fromZ85('HelloWorld')), '86 4F D2 6F B5 59 F7 5B')
  assert.throws(() => toZ85(hex('01 02 03')), RangeError)
  const vectors = [
    ['', ''],
    ['Man ', '9jqo^'],
    ['sure.', 'F*2M7/c'],
    ['\0\0\0\0\0\0\0', 'z!!!!'],
    ['\xff\xff\xff\xff\xff', 's8W-!rr'],
  ]
  for (const [plain, text] of vectors) {
    assert.equal(toAscii85(ascii(plain)), text)
    assert.equal(spell(fromAscii85(text)), spell(ascii(plain)))
  }
})

const MALFORMED = [
  [fromPercent, 'a%4', 1, /two hex digits/],
  [fromPercent, 'a%zz', 1, /two hex digits/],
  [fromPercent, 'a b', 1, /must be percent-encoded/],
  [fromPercent, 'aé', 1, /must be percent-encoded/],
  [fromZ85, 'Hell', 4, /multiple of five/],
  [fromZ85, 'Hel o', 3, /not in the alphabet/],
  [fromZ85, 'Hello%nSc1', 5, /too large/],
  [fromAscii85, 's8W-"', 0, /too large/],
  [fromAscii85, 'z!!!!!', 1, /written as "z"/],
  [fromAscii85, '9jzo^', 2, /not in the alphabet/],
  [fromAscii85, '9jqo^9', 6, /middle of a byte/],
  [fromAscii85, '@0', 1, /stray bits/],
  [fromAscii85, '<~z~>', 1, /not in the alphabet/],
]

test('malformed text is a SyntaxError with the position and the cause', () => {
  for (const [decode, text, position, cause] of MALFORMED) {
    const error = thrown(() => decode(text))
    assert.deepEqual([error.name, error.position], ['SyntaxError', position], text)
    assert.match(error.message, cause)
  }
})

test('escapes', () => {
  assert.equal(
    escapeUnicode('a\\b\n\x7fé😀\ud800'),
    'a\\b\\u000a\\u007f\\u00e9\\ud83d\\ude00\\ud800',
  )
  assert.equal(escapeUnicode('\n\t😀😁', { keep: '\n😀' }), '\n\\u0009😀\\ud83d\\ude01')
  assert.equal(escapeUnicode('\\u0041'), '\\u005cu0041')
  assert.equal(unescapeUnicode('\\u00E9\\ud83d\\ude00\\u{1f600}\\u{000041}'), 'é😀😀A')
  const others = '\\n \\x41 \\u12 \\u{} \\u{110000} \\U0041 $& \\'
  assert.equal(unescapeUnicode(others), others)
})

test('formats, wrong types, and 200 KB', () => {
  const bytes = noise(200_000)
  for (const [encode, decode] of [
    [toPercent, fromPercent],
    [toZ85, fromZ85],
    [toAscii85, fromAscii85],
  ]) {
    assertSame(decode(encode(bytes)), bytes, () => encode.name)
    assert.equal(decode('', 'arraybuffer').byteLength, 0)
    assert.throws(() => encode('text'), TypeError)
    assert.throws(() => decode(bytes), TypeError)
  }
  const text = 'é\\u0041'.repeat(40_000)
  assertSame(unescapeUnicode(escapeUnicode(text)), text, () => 'escapes')
  assert.throws(() => escapeUnicode(1), TypeError)
  assert.throws(() => escapeUnicode('', { keep: /a/ }), TypeError)
})
