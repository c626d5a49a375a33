// What detect adds when it is unsure, its --json, and --list --verbose.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decodeText, detectCharset, encodeText, listCharsets } from 'web-encoding-polyfill/charsets'
import { concat, hex } from '../support/bytes.js'
import { folderWith, outputOf, webEncoding } from './command.js'

const UNSURE = hex('61 E8 62')

const rowsOf = (stderr) =>
  Array.from(stderr.matchAll(/^ {2}(\S+) +(.*)$/gm), (match) => match.slice(1))

test("an unsure detect shows the library's alternatives, on standard error", () => {
  const { status, stdout, stderr } = webEncoding(['detect'], UNSURE)
  assert.deepEqual(
    [status, String(stdout)],
    [0, 'standard input: windows-1252 (by its content, unsure)\n'],
  )
  const { charset, alternatives } = detectCharset(UNSURE)
  assert.deepEqual(
    rowsOf(stderr),
    [charset, ...alternatives].map((name) => [name, decodeText(UNSURE, { charset: name })]),
  )
  outputOf(['detect'], 'un café très sucré')
})

test('each excerpt is a few words from where the readings differ, however late', () => {
  const filler = Buffer.from('plain words and more plain words\n'.repeat(10_000))
  const input = concat(filler, encodeText('Müller\n', 'cp1252'), filler, hex('61 E8 62 0A'), filler)
  const among = ['--among', 'cp1252,cp1250']
  const { stderr } = webEncoding(['detect', ...among, 'f'], '', folderWith({ f: input }).folder)
  assert.deepEqual(rowsOf(stderr).sort(), [
    ['windows-1250', 'ačb'],
    ['windows-1252', 'aèb'],
  ])
  const longLine = concat(
    Buffer.from('some words '.repeat(50)),
    UNSURE,
    Buffer.from(' and others'.repeat(50)),
  )
  const rows = new Map(rowsOf(webEncoding(['detect', ...among], longLine).stderr))
  assert.equal(rows.get('windows-1250'), 'words ačb and others and')
})

test('an excerpt stays text in a terminal', () => {
  const input = concat(Buffer.from('a few plain words \x1b[2J'), UNSURE)
  const { stderr } = webEncoding(['detect'], input)
  assert.match(stderr, /\\u001b\[2Jaèb/)
  assert.doesNotMatch(stderr, /[^\n\P{C}]/u)
})

test('detect --json prints an object for each file', () => {
  const { folder } = folderWith({
    marked: '\ufeffa',
    stale: '<meta charset="koi8-r"><p>Привет, мир</p>',
    image: hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52 00 00 01 00 00 00 01 00 08 06'),
  })
  const lines = String(
    outputOf(['detect', '--json', 'marked', 'stale', 'image', '-'], UNSURE, folder),
  )
  const [marked, stale, image, { excerpts, ...unsure }] = lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  assert.deepEqual(marked, {
    file: 'marked',
    charset: 'utf-8',
    source: 'bom',
    confident: true,
    alternatives: [],
  })
  assert.deepEqual([stale.charset, stale.looksLike, image.charset], ['koi8-r', 'utf-8', null])
  assert.deepEqual(unsure, { file: '-', ...detectCharset(UNSURE) })
  assert.deepEqual(Object.keys(excerpts), [unsure.charset, ...unsure.alternatives])
  const mixed = concat(Buffer.from('Köln, Düsseldorf\n'), encodeText('Süd\n', 'cp1252'))
  assert.equal(
    JSON.parse(webEncoding(['detect', '--json'], mixed).stdout).mixedWith,
    'windows-1252',
  )
})

test('--list --verbose shows every title, by family', () => {
  const sections = String(outputOf(['--list', '--verbose'])).split('\n\n')
  const charsets = listCharsets()
  assert.equal(sections.length, new Set(charsets.map(({ family }) => family)).size)
  for (const rows of sections.map(rowsOf)) {
    const { family } = charsets.find(({ name }) => name === rows[0][0])
    assert.deepEqual(
      rows.map(([name, title]) => [name, title.replace(/\. Means .*/, '')]),
      charsets.filter((one) => one.family === family).map(({ name, title }) => [name, title]),
    )
  }
  assert.ok(
    sections.some((section) => /^DOS\n[^]* ibm850 +Western European \(DOS\)$/m.test(section)),
  )
})
