// The charsets and their names, beside iconv-lite and GNU iconv.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import iconvLite from 'iconv-lite'
import { normalizeEncoding } from 'web-encoding-polyfill'
import { decodeText, encodeText, findCharset } from 'web-encoding-polyfill/charsets'
import { root } from '../../scripts/lib/project.js'
import { hex, spell } from '../support/bytes.js'
import { labelsByName } from '../support/indexes.js'

const DOS = [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 869]

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))

/** Every code point of the Basic Multilingual Plane. No DOS code page reaches beyond it. */
const EVERY_CHARACTER = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit))
  .join('')
  .replace(/[\ud800-\udfff]/g, '')

const ourCharacters = (charset) => decodeText(EVERY_BYTE, { charset })

const iconv = (input, ...args) => spawnSync('iconv', args, { input }).stdout

const withGnuIconv = /GLIBC|GNU libc/.test(iconv('', '--version') ?? '')
  ? {}
  : { skip: "the GNU C Library's iconv is not installed" }

test('every DOS byte and character is as in GNU iconv', withGnuIconv, () => {
  for (const number of DOS) {
    const ours = ourCharacters(number)
    const mapped = EVERY_BYTE.filter((byte) => ours[byte] !== '\ufffd')
    const text = ours.replaceAll('\ufffd', '')
    const [from, to] = [`--from-code=CP${number}`, `--to-code=CP${number}`]
    assert.equal(iconv(mapped, from, '--to-code=UTF-8').toString(), text, `${number}`)
    assert.equal(iconv(EVERY_BYTE, '-c', from, '--to-code=UTF-8').toString(), text, `${number}`)
    assert.equal(spell(encodeText(text, number)), spell(mapped), `${number}`)
    assert.equal(
      spell(encodeText(EVERY_CHARACTER, number, { unmappable: () => '' })),
      spell(iconv(EVERY_CHARACTER, '-c', '--from-code=UTF-8', to)),
      `${number}`,
    )
  }
})

test('every DOS byte and character is as in iconv-lite', () => {
  // Where a code page has gaps, iconv-lite writes U+FFFD as the last of them.
  const text = EVERY_CHARACTER.replace('\ufffd', '')
  for (const number of DOS) {
    assert.equal(ourCharacters(number), iconvLite.decode(EVERY_BYTE, number), `${number}`)
    const ours = encodeText(text, number, { unmappable: () => '?' })
    assert.ok(iconvLite.encode(text, number).equals(ours), `${number}`)
  }
  assert.equal(spell(iconvLite.encode('\ufffd', 857)), 'F2')
  assert.throws(() => encodeText('\ufffd', 857), TypeError)
})

const withCharmaps = existsSync('/usr/share/i18n/charmaps/IBM437.gz')
  ? {}
  : { skip: "Debian's locales package is not installed" }

test('the code pages match a fresh generation', withCharmaps, () => {
  const script = join(root, 'scripts/tables/generate-code-pages.js')
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' })
  assert.equal(status, 0, stderr)
})

test("each of the Standard's labels decodes as it does there", () => {
  const labels = Object.values(labelsByName).flat()
  assert.ok(labels.length > 200)
  for (const label of labels) {
    const name = findCharset(label)
    assert.equal(name ? normalizeEncoding(name) : 'replacement', normalizeEncoding(label), label)
  }
})

/** iconv-lite's names, in groups that share one of its codecs. */
function groupsOfIconvLite() {
  // Its list of names is filled at first use.
  iconvLite.encodingExists('utf8')
  const groups = new Map()
  for (const name of Object.keys(iconvLite.encodings).filter((key) => !key.startsWith('_'))) {
    const codec = iconvLite.getCodec(name)
    groups.set(codec, [...(groups.get(codec) ?? []), name])
  }
  return [...groups.values()]
}

/** Text that tells an encoding from its neighbours, and on which its editions agree. */
const SAMPLE = 'AZ az éñüßøő čřšž ąęłń ğış āēķ ĉĝ ŵ ŋ ș € Дяєї Ωλ אב عر ไท ơư 日本語 中文 あア 한글'

test('every name that iconv-lite has for one of our encodings leads to it', () => {
  const groups = groupsOfIconvLite().filter((names) => names.some(findCharset))
  assert.ok(groups.length > 50)
  for (const names of groups) {
    for (const name of names) {
      assert.ok(findCharset(name), name)
      const survives = (part) => iconvLite.decode(iconvLite.encode(part, name), name) === part
      // Apple's Romanian has a comma under the s, and iconv-lite's a cedilla.
      const sample = name === 'macromania' ? SAMPLE.replace('ş', '') : SAMPLE
      const text = [...sample].filter(survives).join('')
      assert.equal(decodeText(iconvLite.encode(text, name), { charset: name }), text, name)
    }
  }
})

test('no name that we refuse is an encoding of ours under another name in iconv-lite', () => {
  const tableOf = (name) => iconvLite.decode(EVERY_BYTE, name)
  const names = groupsOfIconvLite().flat()
  const ours = new Set(names.filter(findCharset).map(tableOf))
  const missed = names.filter((name) => !findCharset(name) && ours.has(tableOf(name)))
  assert.deepEqual(missed, [])
})

// docs/migrating.md gives these recipes, and lists these differences.
const decode = (bytes, charset) => decodeText(bytes, { charset })
const encode = (text, charset, options) =>
  encodeText(text, charset, { unmappable: () => '?', ...options })

test("the recipes for migrating give iconv-lite's results", () => {
  assert.equal(decode(hex('FE FF 00 48'), 'utf-16'), 'H')
  assert.equal(spell(encode('é', 'us-ascii')), '3F')
  const names = `us-ascii latin1 utf8 utf-16 utf16le utf16be ucs2 utf-32 utf-32le utf-32be cp437
    win1251 cp1252 iso-8859-2 koi8-r cp932 gb18030 cp949`
  for (const name of names.split(/\s+/)) {
    for (const bom of [undefined, true, false]) {
      const bytes = iconvLite.encode(SAMPLE, name, { addBOM: bom })
      assert.equal(spell(encode(SAMPLE, name, { bom })), spell(bytes), `${name} ${bom}`)
      assert.equal(decode(bytes, name), iconvLite.decode(bytes, name), `${name} ${bom}`)
    }
  }
})

test('the differences from iconv-lite are as documented', () => {
  for (const [name, bytes, theirs, ours] of [
    ['latin1', '80', '\x80', '€'],
    ['iso-8859-9', '80', '\x80', '€'],
    ['ascii', 'E9', '\ufffd', 'é'],
    ['cp1252', '81', '\ufffd', '\x81'],
    ['cp1252', 'EF BB BF 41', 'ï»¿A', 'A'],
    ['utf-16', '00 48 00 69', 'Hi', '\u4800\u6900'],
    ['utf16le', '00 D8', '\ud800', '\ufffd'],
    ['macintosh', 'DB', '¤', '€'],
    ['koi8-u', 'AE', '╝', 'ў'],
  ]) {
    assert.equal(iconvLite.decode(Buffer.from(hex(bytes)), name), theirs, name)
    assert.equal(decode(hex(bytes), name), ours, name)
  }
  for (const [name, text, theirs, ours] of [
    ['latin1', '😀', '3F 3F', '3F'],
    ['iso-8859-9', '€', '3F', '80'],
    ['euc-jp', 'é', '8F AB B1', '3F'],
    ['big5', 'é', '88 6D', '3F'],
  ]) {
    assert.equal(spell(iconvLite.encode(text, name)), theirs, name)
    assert.equal(spell(encode(text, name)), ours, name)
  }
})
