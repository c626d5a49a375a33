// The command reads and writes what the library does.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'
import { encodable, proseOf } from '../../scripts/lib/prose.js'
import { concat, hex, spell } from '../support/bytes.js'
import { assertFails, outputOf, outputWith } from './command.js'

const ASCII_LINES = 'plain ascii\n'.repeat(30_000)
const POLISH = 'Łukasz Wałęsa, Małgorzata Dąbrowska, Paweł Żółć, Józef Piątek\n'.repeat(5)

test('-c and --lossy tell a real U+FFFD from a bad sequence', () => {
  for (const [charset, bad] of [
    ['gb18030', 'FF'],
    ['utf-16be', 'DC 00'],
    ['utf-32le', '00 D8 00 00'],
  ]) {
    const good = encodeText('中文 text \ufffd\n', charset)
    const input = concat(good, hex(bad), good)
    const dropped = outputWith(/dropped 1 character\n/, ['-c', '-f', charset], input)
    assert.equal(String(dropped), '中文 text \ufffd\n'.repeat(2))
    outputWith(/replaced 1 character\n/, ['--lossy', '-f', charset], input)
  }
})

test('-f auto reads on while it is unsure', () => {
  const text = `ačb\n${ASCII_LINES}${POLISH}`
  const output = outputWith(/as windows-1250/, ['-f', 'auto'], encodeText(text, 'cp1250'))
  assert.ok(String(output) === text)
})

test('an early accent that fits several charsets does not settle -f auto or detect', () => {
  const text = `Müller\n${ASCII_LINES}${POLISH}`
  const input = encodeText(text, 'cp1250')
  assert.ok(decodeText(input) === text)
  assert.ok(String(outputWith(/as windows-1250/, ['-f', 'auto'], input)) === text)
  assert.match(String(outputOf(['detect'], input)), /: windows-1250 /)
})

test('offsets count bytes before, while and after -f auto holds text back', () => {
  const args = ['-f', 'auto', '-t', 'latin1//']
  for (const lines of [ASCII_LINES, ASCII_LINES.repeat(25)]) {
    const before = `${ASCII_LINES}Müller\n${lines}`
    const input = encodeText(before + POLISH, 'cp1250')
    assertFails(1, args, input, new RegExp(`offset ${before.length}: .*U\\+0141`))
  }
  const undecided = encodeText(`${ASCII_LINES}Müller\n${ASCII_LINES.repeat(25)}`, 'cp1250')
  assertFails(1, ['-f', 'auto', '-t', 'ascii//'], undecided, /offset 360001: .*U\+00FC/)
})

test('a byte order mark means what it does to the library', () => {
  for (const [charset, input] of [
    ['utf-16le', hex('FF FE 00 00 41 00 42 00 43 00')],
    ['cp437', encodeText('■\xa0ab', 'cp437')],
    ['binary', hex('FE FF 61 62')],
    ['ucs-4', hex('00 00 00 61')],
  ]) {
    assert.equal(String(outputOf(['-f', charset], input)), decodeText(input, { charset }), charset)
  }
})

test('//TRANSLIT writes what "closest" does', () => {
  const closest = encodeText('5 € ©', 'ascii', { unmappable: 'closest' })
  assert.equal(spell(outputOf(['-t', 'ascii//TRANSLIT'], '5 € ©')), spell(closest))
})

test('a declaration may name a charset beyond the Standard', () => {
  const page = '<meta charset="ibm850"><p>Brötchen, Käse und Würstchen</p>'
  const input = encodeText(page, 'cp850')
  assert.equal(String(outputWith(/ibm850, by its declaration\n$/, ['-f', 'auto'], input)), page)
})

test('letter frequencies do not speak against a charset that detection does not know', () => {
  for (const charset of ['cp850', 'cp437', 'iso-8859-15', 'iso-8859-3']) {
    const text = encodable(proseOf('fra'), 'windows-1252')
    outputOf(['-f', charset], encodeText(text, charset, { unmappable: 'closest' }))
  }
})
