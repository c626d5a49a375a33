import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { test } from 'node:test'
import { createEncoder } from 'web-encoding-polyfill'
import { getFormat } from 'web-encoding-polyfill/formats'
import { noise } from '../support/byte-properties.js'
import { sample, sweepTitle } from '../support/sample.js'
import { assertFails, folderWith, outputOf, outputWith, start } from './command.js'

const BASENC_FLAGS = {
  base64: '--base64',
  base64url: '--base64url',
  base32: '--base32',
  base32hex: '--base32hex',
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

test('-d skips white space', () => {
  assert.equal(String(outputOf(['base64', '-d'], '    aGVs  \n\tbG8=\u00a0 \n')), 'hello')
  assert.equal(String(outputOf(['hex', '-D'], '68 69')), 'hi')
  assertFails(1, ['hex', '-d'], ' 68 6g', /offset 5: .* not in the alphabet/)
})

test('-i skips garbage and says so, but after -D it names the input', () => {
  const { folder } = folderWith({ clean: 'aGk=', dirty: '> a*G\0k=' })
  assert.equal(
    String(outputWith(/ignored 3 characters/, ['base64', '-di', 'dirty'], '', folder)),
    'hi',
  )
  assert.equal(String(outputOf(['base64', '-D', '-i', 'clean'], '', folder)), 'hi')
  assertFails(1, ['base64', '-D', '-i', 'dirty'], '', /offset 0/, folder)
  assert.equal(String(outputOf(['hex', '-i', 'clean'], '', folder)), '61476B3D\n')
  assertFails(1, ['base64', '-d', '--ignore-garbage'], '**a*G*l*=', /offset 6: .* stray bits/)
})

test('-i counts whole characters, and says when it skips those of the other alphabet', () => {
  outputWith(/ignored 1 character outside the alphabet of base64\n/, ['base64', '-di'], 'aG😀k=')
  outputWith(/ignored 4 .* "-" is in that of base64url/, ['base64', '-di'], 'ab-_cdef-_gh')
})

const PEM = 'Subject\n-----BEGIN KEY-----\nYWJj\n-----END KEY-----\n'

const MISTAKES = [
  ['base64 -d', PEM, /offset 8: .* PEM armour/],
  ['base64 -di', PEM, /PEM armour/],
  ['base64url -d', PEM, /PEM armour/],
  ['base64 -d', 'data:text/plain;base64,aGk=', /offset 0: .* data: URL/],
  ['base64 -di', 'DATA:text/plain;base64,aGk=', /offset 0: .* data: URL/],
  ['base64url -d', 'YWJj\n-----END KEY-----', /offset 5: .* PEM armour/],
  ['base64 -di', '---- BEGIN SSH2 PUBLIC KEY ----', /PEM armour/],
  ['base64 -d', 'aGk_', /offset 3: .* Try base64url -d/],
  ['base64url -d', 'aG/k', /offset 2: .* Try base64 -d/],
  ['hex -di', '0x68 0x69', /prefix 0x/],
  ['hex -di', '0X68 0X69', /prefix 0x/],
  ['base85 -d', '<~BOu!rDZ~>', /frame of Ascii85/],
]

test('-d names a wrapper, or the other alphabet', () => {
  for (const [args, text, cause] of MISTAKES) assertFails(1, args.split(' '), text, cause)
  // A file is read in chunks of 64 KiB, which cuts this mark.
  const { folder } = folderWith({ file: 'A'.repeat(65_524) + PEM })
  assertFails(1, ['base64url', '-d', 'file'], '', /offset 65532: .* PEM armour/, folder)
})

/** Input that takes several chunks, where the format allows it. */
const LENGTHS = { base58: 2000, base58xrp: 2000, base62x: 200_002, ascii85: 200_003, z85: 200_000 }

for (const [format, length] of Object.entries(LENGTHS)) {
  test(`${format} writes what the library does, and reads it back`, () => {
    // Runs of zeros and of 0xFF give Ascii85's "z" and base62x's tags.
    const input = noise(length).map((byte, at) => [0, byte, 0xff][Math.floor(at / 7) % 3])
    const lines = String(outputOf([format], input))
    assert.ok(lines.replaceAll('\n', '') === getFormat(format).encode(input))
    assert.ok(outputOf([format, '-d'], lines).equals(input))
    const at = lines.lastIndexOf('A')
    const text = `${lines.slice(0, at)}é${lines.slice(at)}`
    assertFails(1, [format, '-d'], text, new RegExp(`offset ${at}: .* alphabet`))
  })
}

test(sweepTitle('-i keeps every symbol of a format, and nothing else'), () => {
  const ascii = Array.from({ length: 0x80 }, (_, unit) => String.fromCharCode(unit))
  const input = noise(4000)
  for (const format of sample([...Object.keys(BASENC_FLAGS), ...Object.keys(LENGTHS)], 3, '-i')) {
    const text = getFormat(format).encode(input)
    const ignoresCase = /base32|hex/.test(format)
    const symbols = `${text}${ignoresCase ? text.toLowerCase() + text.toUpperCase() : ''}`
    const special = { ascii85: 'z' }[format] ?? (/base32|base64/.test(format) ? '=' : '')
    const garbage = ascii.filter((character) => !(symbols + special).includes(character))
    const output = outputWith(/ignored/, [format, '-di'], garbage.join('') + text)
    assert.ok(output.equals(input), format)
  }
})

test('base58 and z85 name their limits', () => {
  assertFails(1, ['base58'], noise(32_769), /limited to 32768 bytes/)
  for (const length of [32_769, 70_000]) {
    assertFails(1, ['base58', '-d'], '1'.repeat(length), /limited to 32768 bytes/)
  }
  assert.equal(outputOf(['base58', '-w0'], new Uint8Array(32_768)).length, 32_768)
  assertFails(1, ['z85'], 'hello', /multiple of four bytes, not 5/)
})

test('a later format does not take the place of a file of its name', () => {
  const { folder } = folderWith({ base58: 'text' })
  assert.equal(String(outputOf(['base58'], 'a', folder)), 'text')
  assert.equal(String(outputOf(['base58', '-'], 'a', folder)), '2g\n')
  assert.equal(String(outputOf(['base58', '-d'], '2g', folder)), 'a')
})

test('output starts before the input ends', { timeout: 60_000 }, async () => {
  for (const [args, text] of [
    [['base85'], 'abcdefgh'],
    [['base85', '-d'], ' z z z '],
    [['base64', '-di'], 'YW Jj '],
  ]) {
    const child = start(args)
    child.stdin.write(text)
    await once(child.stdout, 'data')
    child.stdin.end()
    assert.deepEqual(await once(child, 'close'), [0, null])
  }
})
