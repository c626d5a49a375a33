import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { createEncoder } from 'web-encoding-polyfill'
import { noise } from '../support/byte-properties.js'
import { webEncoding } from './command.js'

const BASENC_FLAGS = {
  base64: '--base64',
  base64url: '--base64url',
  base32: '--base32',
  hex: '--base16',
}

const skip = spawnSync('basenc', ['--version']).error && "coreutils' basenc is not installed"

for (const [format, flag] of Object.entries(BASENC_FLAGS)) {
  test(`${format} agrees with coreutils, and reads its lines with LF or CRLF`, { skip }, () => {
    for (const [length, ...wrap] of [
      [0],
      [1],
      [57],
      [200_002],
      [100, '-w', '0'],
      [100, '-w', '1'],
    ]) {
      const input = noise(length)
      const expected = String(spawnSync('basenc', [flag, ...wrap], { input }).stdout)
      assert.ok(
        String(webEncoding([format, ...wrap], input).stdout) === expected,
        `${length} bytes`,
      )
      const text = length % 2 ? expected : expected.replaceAll('\n', '\r\n')
      assert.ok(webEncoding([format, '-d'], text).stdout.equals(input), `${length} bytes back`)
    }
  })
}

test('-d reads text as editors save it, and padded texts one after another', () => {
  for (const label of ['utf-8', 'utf-16le', 'utf-16be']) {
    const input = createEncoder(label).encode('\ufeffYQ==\r\nYmM=\r\nZA\r\n')
    assert.equal(String(webEncoding(['base64', '-d'], input).stdout), 'abcd')
  }
  assert.match(
    webEncoding(['base64', '-d'], createEncoder('utf-16le').encode('YQ==')).stderr,
    /UTF-16LE/,
  )
})

test('bad text exits with 1, and its offset counts the line breaks', () => {
  const lines = `${'A'.repeat(76)}\r\n`.repeat(2000)
  const { status, stderr } = webEncoding(['base64', '-d'], `${lines}AA!A\n`)
  assert.match(stderr, /offset 156002: not valid base64: the character is not in the alphabet/)
  assert.equal(status, 1)
  assert.match(webEncoding(['hex', '-d'], '123\n').stderr, /middle of a byte/)
})
