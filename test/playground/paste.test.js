import assert from 'node:assert/strict'
import { test } from 'node:test'
import { guessFormat } from '../../docs/playground/paste/guess.js'
import { readPasted } from '../../docs/playground/paste/read.js'
import { describePasteError } from '../../docs/playground/words/paste.js'
import { encoded, RUSSIAN } from './support.js'

function outcomeOf(text) {
  const format = guessFormat(text)
  try {
    return readPasted(text, format)
  } catch (error) {
    return describePasteError(text, format, error)
  }
}

test('it reads bytes as people paste them', () => {
  for (const text of [
    '63 61 66 C3 A9\n',
    '63:61:66:c3:a9',
    '63,61,66,c3,a9',
    '6361 66c3 a9',
    '0x636166c3a9',
    '{ 0x63, 0x61, 0x66, 0xC3, 0xA9 };',
    '<Buffer 63 61 66 c3 a9>',
    '[99, 97, 102, 195, 169]',
    '[99, 97, 102, -61, -87]',
    'Y2Fm\nw6k=',
    'data:text/plain;base64,Y2Fmw6k',
    'caf%C3%a9\n',
    'caf\\xc3\\xA9',
    "b'caf\\xc3\\xa9'",
    '"caf\\303\\251"',
  ]) {
    assert.deepEqual(outcomeOf(text), encoded('café'), text)
  }
})

test('base64 of any length is not taken for hex', () => {
  for (let length = 1; length <= RUSSIAN.length; length++) {
    const bytes = encoded(RUSSIAN.slice(0, length))
    assert.deepEqual(outcomeOf(Buffer.from(bytes).toString('base64url')), bytes)
  }
})

test('hex with a slip anywhere is still hex, and the slip is shown', () => {
  for (const separator of ['', ' ', ', ', ':']) {
    const text = ['48', '65', '6C', '6C', '6F', '20', '63', 'A9'].join(separator)
    for (const { index } of text.matchAll(/\w/g)) {
      const message = outcomeOf(`${text.slice(0, index)}G${text.slice(index + 1)}`)
      assert.match(
        message,
        new RegExp(`as hex. “G” at line 1, column ${index + 1}: it is not a hex digit`),
      )
    }
  }
})

test('an error shows the character and its place', () => {
  for (const [text, message] of [
    ['63 61 6', /as hex.*middle of a byte/],
    ['63 61\n66 6\u202e', /as hex. U\+202E at line 2, column 5/],
    ['[1, 256]', /as decimal.*column 5: a byte is/],
    ['caf%E', /“%” at line 1, column 4: it needs two hex digits/],
    ["b'a\\xZ'", /column 4: a backslash/],
    ['Y2F*', /as base64. “\*” at line 1, column 4/],
  ]) {
    assert.match(outcomeOf(text), message)
  }
})
