// The mail charsets beside GNU iconv, ICU, Python and Java.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { test } from 'node:test'
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import { root } from '../../scripts/lib/project.js'
import { upTo } from '../support/charset-samples.js'

const PYTHON =
  'import sys; sys.stdout.buffer.write(' +
  'sys.stdin.buffer.read().decode(sys.argv[1], "replace").encode(sys.argv[2], "ignore"))'

const COMMANDS = {
  glibc: (from, to) => ['iconv', '-c', '-f', from, '-t', to],
  ICU: (from, to) => ['uconv', '-c', '-f', from, '-t', to],
  Python: (from, to) => ['python3', '-c', PYTHON, from, to],
  Java: (from, to) => ['java', join(root, 'test/support/Convert.java'), from, to],
}

const run = ([program, ...args], input) =>
  spawnSync(program, args, { input, maxBuffer: Infinity }).stdout

const convert = (peer, input, from, to) => run(COMMANDS[peer](from, to), input)

const IS_INSTALLED = {
  glibc: /GLIBC|GNU libc/.test(run(['iconv', '--version'])),
  ICU: /ICU/.test(run(['uconv', '--version'])),
  Python: /Python 3/.test(run(['python3', '--version'])),
  Java: /jdk\.compiler/.test(run(['java', '--list-modules'])),
}

const needs = (peer) => (IS_INSTALLED[peer] ? {} : { skip: `${peer} is not installed` })

/** The basic plane and the plane of ideographs, without C0 controls and the surrogates. */
const CHARACTERS = upTo(0x30000)
  .filter(
    (code) =>
      (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffd) || code >= 0x20000,
  )
  .map((code) => String.fromCodePoint(code))

const toCode = (text) => text.codePointAt(0).toString(16).toUpperCase()

for (const [charset, peer, name] of [
  ['utf-7', 'glibc', 'UTF-7'],
  ['utf-7', 'Python', 'utf-7'],
  ['utf-7-imap', 'glibc', 'UTF-7-IMAP'],
  ['utf-7-imap', 'ICU', 'IMAP-mailbox-name'],
  ['cesu-8', 'ICU', 'CESU-8'],
  ['cesu-8', 'Java', 'CESU-8'],
]) {
  test(`${charset} and ${peer} read each other`, needs(peer), () => {
    const breaks = ['', '', '-', '', 'a', '+', '', '&', ' ', '', '']
    const text = CHARACTERS.map((character, at) => character + breaks[at % 11]).join('') + '.'
    const [ours, theirs] = [encodeText(text, charset), convert(peer, text, 'UTF-8', name)]
    assert.ok(convert(peer, ours, name, 'UTF-8').toString() === text)
    assert.ok(decodeText(theirs, { charset, fatal: true }) === text)
    // Only UTF-7 leaves the encoder a choice.
    if (charset !== 'utf-7') assert.ok(theirs.equals(ours))
  })
}

const linesOf = (bytes) => Buffer.from(bytes).toString('latin1').replace('\x1b$)C', '').split('\n')

/** The characters that the peer writes with other bytes, that only it writes, and that only we do. */
function compareEncoders(charset, peer, name) {
  const text = `\n${CHARACTERS.join('\n')}\n`
  const ours = linesOf(encodeText(text, charset, { unmappable: () => '' })).slice(1)
  const theirs = linesOf(convert(peer, text, 'UTF-8', name)).slice(1)
  const found = { other: [], onlyTheirs: [], onlyOurs: [] }
  CHARACTERS.forEach((character, at) => {
    const their = theirs[at]
    if (ours[at] === their) return
    found[!their ? 'onlyOurs' : ours[at] ? 'other' : 'onlyTheirs'].push(toCode(character))
  })
  // A long list is recorded by its length.
  const summaries = Object.entries(found).filter(([, codes]) => codes.length > 0)
  return Object.fromEntries(
    summaries.map(([kind, codes]) => [kind, codes.length > 16 ? codes.length : codes.join(' ')]),
  )
}

const TABLES = [
  // KS X 1001 gained this sign in 2002. The Standard's index and Windows lack it.
  ['iso-2022-kr', 'glibc', 'ISO-2022-KR', { onlyTheirs: '327E' }],
  ['iso-2022-kr', 'Python', 'iso2022_kr', {}],
  ['eucjp-ms', 'glibc', 'EUC-JP-MS', {}],
  // Java has Solaris's variant, with JIS's signs in place of Windows' and no private rows.
  ['eucjp-ms', 'Java', 'x-eucJP-Open', { other: '2116 FF5E', onlyOurs: 1917 }],
  // These lie in Big5 itself, which Hong Kong leaves to others. There we follow the Standard, whose
  // decoder has to read what we write. Java also writes HKSCS's former codes for private use.
  [
    'big5-hkscs',
    'glibc',
    'BIG5-HKSCS',
    { other: 'FF0F FF3C', onlyTheirs: '80 A2 A3 A5 2022 203E 223C 2609 2641 FF64', onlyOurs: 48 },
  ],
  ['big5-hkscs', 'Java', 'Big5-HKSCS', { other: 'FF0F FF3C', onlyTheirs: 4977, onlyOurs: 48 }],
  // Java adds JIS X 0212 and private rows, and puts IBM's extensions in them. CP50220's registration
  // has those in rows 89 to 92.
  [
    'cp50220',
    'Java',
    'x-windows-50220',
    { other: 374, onlyTheirs: 7672, onlyOurs: '301D 663B FFE4' },
  ],
  [
    'cp50221',
    'Java',
    'x-windows-50221',
    { other: 372, onlyTheirs: 7672, onlyOurs: '301D 663B FFE4' },
  ],
]

for (const [charset, peer, name, differences] of TABLES) {
  test(`${charset} is written as by ${peer}, but for the recorded differences`, needs(peer), () => {
    assert.deepEqual(compareEncoders(charset, peer, name), differences)
  })
}

test('each character that is written is read back, but for those written as a look-alike', () => {
  for (const [charset, lookAlikes] of [
    ['iso-2022-kr', ''],
    ['big5-hkscs', ''],
    ['eucjp-ms', 'A2 A3 A5 A6 AC 2014 2016 203E 2212 301C'],
    ['cp50221', '2212'],
    ['cp50222', '2212'],
  ]) {
    const bytes = encodeText(CHARACTERS.join('\n'), charset, { unmappable: () => '' })
    const read = decodeText(bytes, { charset, fatal: true }).split('\n')
    const changed = CHARACTERS.filter((character, at) => read[at] && read[at] !== character)
    assert.equal(changed.map(toCode).join(' '), lookAlikes, charset)
  }
})

test('each sequence of eucJP-ms is read as by glibc', needs('glibc'), () => {
  const pairs = upTo(94 * 94).map((at) => [0xa1 + Math.floor(at / 94), 0xa1 + (at % 94)])
  const sequences = pairs.concat(pairs.map((pair) => [0x8f, ...pair]))
  const read = (bytes) => decodeText(Uint8Array.from(bytes), { charset: 'eucjp-ms', bom: 'keep' })
  const valid = sequences.filter((sequence) => read(sequence) !== '\ufffd').flat()
  assert.ok(valid.length > 35_000)
  assert.ok(convert('glibc', Buffer.from(valid), 'EUC-JP-MS', 'UTF-8').toString() === read(valid))
})

test("ICU reads what Windows' forms of ISO-2022-JP write", needs('ICU'), () => {
  for (const charset of ['cp50221', 'cp50222']) {
    const bytes = encodeText(CHARACTERS.join('\n'), charset, { unmappable: () => '' })
    // Of ICU's variants, this one has SO and SI for katakana.
    const theirs = convert('ICU', bytes, 'JIS7', 'UTF-8').toString()
    assert.ok(theirs === decodeText(bytes, { charset }), charset)
  }
})
