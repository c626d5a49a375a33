import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { createEncoder } from 'web-encoding-polyfill'
import { noise } from '../support/byte-properties.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, outputOf } from './command.js'

const BASENC_FLAGS = {
  base64: '--base64',
  base64url: '--base64url',
  base32: '--base32',
  hex: '--base16',
}

// A length of input, then any flags.
const CASES = [[0], [1], [57], [200_002], [100, '-w', '0'], [100, '-w', '1']]

const skip = spawnSync('basenc', ['--version']).error && "coreutils' basenc is not installed"

for (const [format, flag] of Object.entries(BASENC_FLAGS)) {
  test(
    sweepTitle(`${format} agrees with coreutils, and reads its lines with LF or CRLF`),
    { skip },
    () => {
      for (const [length, ...wrap] of sample(CASES, 2, format)) {
        const input = noise(length)
        const expected = String(spawnSync('basenc', [flag, ...wrap], { input }).stdout)
        assert.ok(String(outputOf([format, ...wrap], input)) === expected, `${length} bytes`)
        const text = length % 2 ? expected : expected.replaceAll('\n', '\r\n')
        assert.ok(outputOf([format, '-d'], text).equals(input), `${length} bytes back`)
      }
    },
  )
}

test('-d reads text as editors save it, and padded texts one after another', () => {
  for (const label of ['utf-8', 'utf-16le', 'utf-16be']) {
    const input = createEncoder(label).encode('\ufeffYQ==\r\nYmM=\r\nZA\r\n')
    assert.equal(String(outputOf(['base64', '-d'], input)), 'abcd')
  }
  assertFails(1, ['base64', '-d'], createEncoder('utf-16le').encode('YQ=='), /UTF-16LE/)
})

test('bad text exits with 1, and its offset counts the line breaks', () => {
  const lines = `${'A'.repeat(76)}\r\n`.repeat(2000)
  assertFails(
    1,
    ['base64', '-d'],
    `${lines}AA!A\n`,
    /offset 156002: not valid base64: the character is not in the alphabet/,
  )
  assertFails(1, ['hex', '-d'], '123\n', /middle of a byte/)
})
