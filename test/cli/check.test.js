import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createCharsetDecoder, encodeText, listCharsets } from 'web-encoding-polyfill/charsets'
import { concat, hex } from '../support/bytes.js'
import { assertFails, folderWith, outputOf, webEncoding } from './command.js'
import { needsLinux, shell } from './shell.js'

const CHUNK = 0x10000

const linesOf = (bytes) => String(bytes).split('\n').slice(0, -1)

/** The input is a file, so that the chunks are cut at known places. */
function check(args, input) {
  const result = webEncoding(['--check', ...args, 'f'], '', folderWith({ f: input }).folder)
  const lines = linesOf(result.stdout)
  return { ...result, lines, places: lines.map((line) => /^f:(\d+:\d+): /.exec(line)?.[1]) }
}

const bytesOf = (text) => Buffer.from(text, 'latin1')

test('it lists bad sequences and unmappable characters, in order', () => {
  const input = concat(
    Buffer.from('é\ufffd😀'),
    hex('FF E2 82'),
    Buffer.from('東\n\x1b\u202e'),
    hex('C3'),
  )
  const { status, lines, stderr } = check(['-t', 'cp1252'], input)
  assert.deepEqual(lines, [
    'f:1:2: windows-1252 has no character U+FFFD "\ufffd"',
    'f:1:3: windows-1252 has no character U+1F600 "😀"',
    'f:1:4: the byte FF at offset 9 is not valid UTF-8',
    'f:1:5: the bytes E2 82 at offset 10 are not valid UTF-8',
    'f:1:6: windows-1252 has no character U+6771 "東"',
    'f:2:2: windows-1252 has no character U+202E',
    'f:2:3: the byte C3 at offset 20 is not valid UTF-8',
  ])
  assert.match(stderr, /7 problems in 1 file\n$/)
  assert.equal(status, 1)
  assert.deepEqual(check([], input).places, ['1:4', '1:5', '2:3'])
})

test('good input gets no output, and exit code 0', () => {
  for (const input of ['', '\ufeff', 'é\ufffd😀\n']) {
    assert.equal(outputOf(['--check'], input).length, 0)
  }
})

test('LF, CRLF and CR end a line, wherever a chunk is cut', () => {
  assert.deepEqual(check([], bytesOf('\xff\n\xff\r\n\xff\r\xff\n\r\xff\r\xff\n\xff')).places, [
    ...['1:1', '2:1', '3:1', '4:1', '6:1', '7:1', '8:1'],
  ])
  for (const before of [CHUNK - 2, CHUNK - 1, CHUNK]) {
    const start = 'a'.repeat(before)
    assert.deepEqual(check([], bytesOf(`${start}\r\nb\xff`)).places, ['2:2'])
    assert.deepEqual(check([], bytesOf(`${start}\xf0\x9f\x98b\xff`)).places, [
      `1:${before + 1}`,
      `1:${before + 3}`,
    ])
    assert.deepEqual(check(['-t', 'l2'], `${start}😀😀`).places, [
      `1:${before + 1}`,
      `1:${before + 2}`,
    ])
  }
})

test('NEL ends a line in EBCDIC only', () => {
  const text = 'one\x85two\r\x85té\u2028'
  assert.deepEqual(
    check(['-f', 'cp037', '-t', 'koi8-r'], encodeText(text.slice(0, -1), 'cp037')).places.at(-1),
    '3:2',
  )
  assert.deepEqual(check(['-t', 'latin1//'], `${text}東`).places, ['2:4', '2:5'])
})

test('it counts characters in UTF-16 and UTF-32, and not the byte order mark', () => {
  for (const charset of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le']) {
    const lone = {
      'utf-8': 'FF',
      'utf-16le': '00 DC',
      'utf-16be': 'DC 00',
      'utf-32le': '00 DC 00 00',
    }
    const parts = ['\ufeff😀\u0a0d', '\r\n😀'].flatMap((text) => [
      encodeText(text, charset),
      hex(lone[charset]),
    ])
    const { places, lines } = check([], concat(...parts, hex('E2')))
    assert.deepEqual(places, ['1:3', '2:2', '2:3'], charset)
    assert.ok(lines[0].endsWith(`not valid ${charset.toUpperCase()}`))
  }
})

test('in every charset of more than one byte, it lists what the library reports', () => {
  let seed = 1
  const noise = Uint8Array.from({ length: 3000 }, () => (seed = (seed * 48271) % 0x7fffffff) >> 8)
  const input = concat(bytesOf('text +2AA- +3AA- &2AA- \xed\xa0\x80 \xed\xb0\x80'), noise)
  const wide = listCharsets().filter(
    ({ name }) => encodeText('東', name, { unmappable: 'replace' }).length > 1,
  )
  assert.ok(wide.length > 15)
  for (const { name } of wide) {
    const expected = []
    const malformed = ({ offset, bytes }) => (
      expected.push([offset, Buffer.from(bytes).toString('hex')]),
      ''
    )
    createCharsetDecoder({ charset: name, malformed }).decode(input)
    const listed = check(['--json', '-f', name], input).lines.map((line) => JSON.parse(line))
    assert.deepEqual(
      listed.map(({ offset, bytes }) => [offset, bytes]),
      expected,
      name,
    )
  }
})

test("it follows --fallback, -f auto and iconv's meanings", () => {
  assert.deepEqual(check(['--fallback', 'cp1253'], bytesOf('\xc3\xa9\xe1 \xd2')).lines, [
    'f:1:4: the byte at offset 4 is not valid UTF-8 or windows-1253',
  ])
  assert.deepEqual(check(['-f', 'tis-620//'], hex('A1 FF 80 DB')).lines, [
    'f:1:2: the byte FF at offset 1 is not valid TIS-620',
    'f:1:3: the byte 80 at offset 2 is not valid TIS-620',
    'f:1:4: the byte DB at offset 3 is not valid TIS-620',
  ])
  assert.deepEqual(check(['-t', 'latin5//'], 'ğ€\x80東').places, ['1:2', '1:4'])
  const late = concat(
    Buffer.from('plain\n'.repeat(30_000)),
    encodeText('東京は日本の首都です。', 'sjis'),
    hex('FF'),
  )
  assert.deepEqual(check(['-f', 'auto'], late).places, ['30001:12'])
})

test('characters that depend on their neighbours, or that shift, are placed rightly', () => {
  assert.deepEqual(check(['-t', 'big5-hkscs'], 'Ê\u0304a\u0304').places, ['1:4'])
  assert.deepEqual(check(['-t', 'big5-hkscs'], `${'a'.repeat(CHUNK - 2)}Ê\u0304`).places, [])
  assert.deepEqual(
    check(['-t', 'iso-2022-jp'], 'あ\x1bé').lines.map((line) => /U\+\w+/.exec(line)[0]),
    ['U+001B', 'U+00E9'],
  )
})

test('it says so where a label lets more through than its name suggests', () => {
  const { status, stderr } = check(['-t', 'ascii'], 'é')
  assert.match(stderr, /Type -t ascii\/\/ to list them/)
  assert.equal(status, 0)
  assert.deepEqual(check(['-t', 'ascii//'], 'é').places, ['1:1'])
})

test('what would stop a conversion fails the check, even with no bad byte', () => {
  const unmarked = encodeText('Hello, world\n', 'utf-16le')
  for (const more of [[], ['-s']]) {
    assertFails(1, ['--check', ...more], unmarked, /^[^\n]*-f utf-16le\n$/)
  }
  assertFails(
    1,
    ['--check', '-f', 'auto'],
    hex('01 00 00 02 03 00 04 05 00 00 06'),
    /not look like text/,
  )
})

test('each file is counted on its own, and one that is missing stops no other', () => {
  const { folder } = folderWith({ a: bytesOf('\n\xff\r'), good: 'é', b: bytesOf('\n\xff') })
  const { status, stdout } = webEncoding(
    ['--check', 'a', 'missing', 'good', 'b', '-'],
    hex('FF'),
    folder,
  )
  assert.deepEqual(
    linesOf(stdout).map((line) => line.split(': ')[0]),
    ['a:2:1', 'b:2:1', 'standard input:1:1'],
  )
  assert.equal(status, 2)
})

test('--json prints an object for each problem', () => {
  const { status, stdout } = webEncoding(
    ['--check', '--json', '-t', 'l2'],
    concat(hex('E2 82'), Buffer.from('😀')),
  )
  assert.deepEqual(
    linesOf(stdout).map((line) => JSON.parse(line)),
    [
      {
        file: '-',
        line: 1,
        column: 1,
        kind: 'malformed',
        offset: 0,
        length: 2,
        bytes: 'e282',
        message: 'the bytes E2 82 at offset 0 are not valid UTF-8',
      },
      {
        file: '-',
        line: 1,
        column: 2,
        kind: 'unmappable',
        codePoint: 0x1f600,
        message: 'ISO-8859-2 has no character U+1F600 "😀"',
      },
    ],
  )
  assert.equal(status, 1)
})

test('a name stays text, and --json gives it exactly', needsLinux, () => {
  const name = 'a\x1b[2J\n\x9b\u202e\u{e0001}"\\'
  const { folder } = folderWith({ [name]: hex('FF') })
  for (const args of [['--check'], ['--check', '--json'], ['detect', '--json'], ['--in-place']]) {
    const { stdout, stderr } = webEncoding([...args, name], '', folder)
    assert.doesNotMatch(stdout + stderr, /[\x1b\x9b\u202e\u{e0001}]|J\n/u)
    if (args.includes('--json')) assert.equal(JSON.parse(stdout).file, name)
  }
  const { stdout } = shell(String.raw`printf '\xff' > $'caf\xe9'; W --check --json $'caf\xe9'`)
  const { file, fileBytes } = JSON.parse(bytesOf(stdout))
  assert.deepEqual([file, fileBytes], ['caf\ufffd', '636166e9'])
})

test('a reader that leaves early does not hide the exit code', needsLinux, () => {
  const script = 'W -s --check f | head -n 1; echo ${PIPESTATUS[0]}'
  const { stdout, stderr } = shell(script, { f: Buffer.alloc(1e7, 0xff) })
  assert.match(stdout, /^f:1:1: .*\n1\n$/)
  assert.equal(stderr, '')
})

test('options about the text that would be written are refused', () => {
  for (const options of [
    '--lossy',
    '-c',
    '--repair',
    '--bom',
    '-t l1//TRANSLIT',
    '-f l1//IGNORE',
  ]) {
    assertFails(2, ['--check', ...options.split(' ')], '', /--check writes no text/)
  }
  assertFails(2, ['--check', '-o', 'out'], '', /--check does not go with --output/)
  assertFails(2, ['--json'], '', /--json goes with detect or --check/)
})
