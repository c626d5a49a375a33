// The single-byte charsets beyond the Standard, beside the programs that also have them.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import iconvLite from 'iconv-lite'
import { decodeText, encodeText, findCharset, listCharsets } from 'web-encoding-polyfill/charsets'
import { root } from '../../scripts/lib/project.js'
import { missingPackages, programOf, readMappings } from '../../scripts/tables/code-page-sources.js'
import { CODE_PAGES } from '../../scripts/tables/code-pages.js'
import { spell } from '../support/bytes.js'
import { WITNESSES } from '../support/code-page-witnesses.js'
import { env } from '../support/project.js'

const ROWS = Object.values(CODE_PAGES).flat()
const NAMES = ROWS.map(([name]) => name)
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))

const charactersOf = (charset) =>
  Array.from(EVERY_BYTE, (byte) => decodeText(Uint8Array.of(byte), { charset }))

function needing(sources) {
  const missing = missingPackages(sources).join(' and ')
  return missing ? { skip: `Debian's ${missing} is not installed` } : {}
}

test('every code page has a witness other than its source', () => {
  const listed = listCharsets().filter(({ family }) => family in CODE_PAGES)
  assert.deepEqual(listed.map(({ name }) => name).toSorted(), NAMES.toSorted())
  for (const [name, , , source] of ROWS) {
    const programs = Object.keys(WITNESSES[name] ?? {}).map(programOf)
    assert.ok(programs.length > 0 && !programs.includes(programOf(source)), name)
  }
})

const CHECKS = Object.entries(WITNESSES).flatMap(([name, witnesses]) =>
  Object.entries(witnesses).map(([source, reasons]) => ({ name, source, reasons })),
)

function mappingOfIconvLite(source) {
  const text = iconvLite.decode(EVERY_BYTE, source.split(':')[1])
  return [source, Array.from(text, (character) => character.codePointAt(0))]
}

for (const program of new Set(CHECKS.map(({ source }) => programOf(source)))) {
  const checks = CHECKS.filter(({ source }) => programOf(source) === program)
  const sources = checks.map(({ source }) => source)
  const isPeer = program === 'iconv-lite'
  test(`${program} differs on exactly the bytes on record`, isPeer ? {} : needing(sources), () => {
    const mappings = isPeer ? new Map(sources.map(mappingOfIconvLite)) : readMappings(sources)
    for (const { name, source, reasons } of checks) {
      const ours = charactersOf(name)
      const theirs = mappings.get(source)
      const differing = EVERY_BYTE.filter((byte) => ours[byte].codePointAt(0) !== theirs[byte])
      const recorded = Object.values(reasons).flatMap((bytes) => bytes.split(' '))
      assert.equal(spell(differing), recorded.toSorted().join(' '), `${name} beside ${source}`)
    }
  })
}

/** The bytes that are only read, because another byte has the same character. */
const READ_ONLY = { 'armscii-8': 'A4 A5 A9 AB AC', ibm1161: 'A0 DB DC DD' }

test('each byte is written back, and no other character is written', () => {
  const everyCharacter = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit))
    .join('')
    .replace(/[\ud800-\udfff]/g, '')
  for (const name of NAMES) {
    const characters = charactersOf(name)
    const assigned = EVERY_BYTE.filter((byte) => characters[byte] !== '\ufffd')
    const readOnly = assigned.filter((byte) => encodeText(characters[byte], name)[0] !== byte)
    assert.equal(spell(readOnly), READ_ONLY[name] ?? '', name)
    const written = encodeText(`${everyCharacter}😀`, name, { unmappable: () => '' })
    assert.equal(written.length, assigned.length - readOnly.length, name)
  }
})

test('of two bytes for a character, GNU iconv writes the same', needing(['iconv:']), () => {
  for (const name of Object.keys(READ_ONLY)) {
    const input = charactersOf(name).slice(0x80).join('').replaceAll('\ufffd', '')
    const { stdout } = spawnSync('iconv', ['-f', 'UTF-8', '-t', name], { input })
    assert.equal(spell(encodeText(input, name)), spell(stdout), name)
  }
})

test('long text converts as its characters do, whether or not its bytes are below 80', () => {
  for (const name of NAMES) {
    const characters = charactersOf(name)
    const assigned = [...EVERY_BYTE].filter((byte) => characters[byte] !== '\ufffd')
    for (const values of [
      [...EVERY_BYTE],
      assigned.slice(1),
      assigned.filter((byte) => byte < 0x80),
      assigned.filter((byte) => byte > 0 && characters[byte] < '\x80'),
    ]) {
      const bytes = Uint8Array.from({ length: 5003 }, (_, at) => values[at % values.length])
      const text = Array.from(bytes, (byte) => characters[byte]).join('')
      assert.equal(decodeText(bytes, { charset: name }), text, name)
      const write = (part) => encodeText(part, name, { unmappable: 'replace' })
      const byteOf = characters.map((character) => write(character)[0])
      assert.deepEqual(
        write(text),
        bytes.map((byte) => byteOf[byte]),
        name,
      )
    }
  }
})

test('a character of ASCII that a page lacks is unmappable in long text too', () => {
  for (const [name, lacking] of [
    ['iso646-jp', '\\'],
    ['iso646-cn', '$'],
    ['ibm864', '%'],
    ['viscii', '\x02'],
  ]) {
    const text = `${'a'.repeat(4000)}${lacking}${'a'.repeat(99)}`
    assert.throws(() => encodeText(text, name), { index: 4000 }, name)
  }
})

test('kernels convert long text in EBCDIC', () => {
  const script = `
    let runs = 0
    WebAssembly.Instance = class extends WebAssembly.Instance {
      get exports() {
        const { run } = super.exports
        return { run: (...args) => (runs++, run(...args)) }
      }
    }
    const { decodeText, encodeText } = await import('web-encoding-polyfill/charsets')
    const bytes = encodeText('HELLO '.repeat(1000), 'ibm037')
    console.log(String(runs))
    decodeText(bytes, { charset: 'ibm037' })
    console.log(String(runs))`
  const args = ['--input-type=module', '-e', script]
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' })
  assert.equal(stdout, '1\n2\n', stderr)
})

test("Python's names for a code page lead to it", needing(['python:']), () => {
  const script = `from encodings.aliases import aliases
for alias, name in aliases.items(): print(alias, name)`
  const pairs = spawnSync('python3', ['-c', script], { encoding: 'utf8' })
    .stdout.trim()
    .split('\n')
    .map((line) => line.split(' '))
    // IBM's 39 is not its 37, whatever Python says.
    .filter(([alias, name]) => NAMES.includes(findCharset(name)) && alias !== 'ibm039')
  assert.ok(pairs.length > 80)
  for (const [alias, name] of pairs) assert.equal(findCharset(alias), findCharset(name), alias)
})
