// What docs/charsets.md says of the code pages.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  decodeText,
  detectCharset,
  encodeText,
  findCharset,
  listCharsets,
} from 'web-encoding-polyfill/charsets'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { hex, spell } from '../support/bytes.js'

const EBCDIC = listCharsets()
  .filter(({ family }) => family === 'ebcdic')
  .map(({ name }) => name)

test('in EBCDIC, byte 15 is NEL and 25 is LF, but for z/OS UNIX', () => {
  assert.equal(EBCDIC.length, 24)
  for (const charset of EBCDIC) {
    const text = charset === 'ibm1047-s390' ? '\n\x85' : '\x85\n'
    assert.equal(decodeText(hex('15 25'), { charset }), text, charset)
    assert.equal(spell(encodeText(text, charset)), '15 25', charset)
  }
})

test("a replacement is written in the page's own bytes", () => {
  assert.equal(spell(encodeText('A→', 'ibm037', { unmappable: 'replace' })), 'C1 6F')
  for (const charset of EBCDIC.concat('viscii', 'tcvn', 'iso646-jp', 'iso646-cn')) {
    const readBack = (text, unmappable) =>
      decodeText(encodeText(text, charset, { unmappable }), { charset })
    assert.equal(readBack('a\0😀', 'replace'), 'a\0?', charset)
    assert.equal(readBack('a😀', 'html'), 'a&#128512;', charset)
    assert.equal(readBack('“ő”', 'closest').replace('\u030b', ''), '"o"', charset)
  }
})

test('a declaration in ASCII cannot name EBCDIC, and a Content-Type can', () => {
  for (const charset of EBCDIC) {
    for (const text of [
      `<?xml version="1.0" encoding="${charset}"?><é/>`,
      `<meta charset="${charset}">é`,
    ]) {
      const bytes = encodeText(text, 'utf-8')
      assert.equal(decodeText(bytes), text)
      assert.equal(detectCharset(bytes).source, 'content')
      assert.equal(detectEncoding(bytes).encoding, 'utf-8')
    }
    const contentType = `text/xml; charset=${charset}`
    assert.equal(decodeText(encodeText('<a>1</a>', charset), { contentType }), '<a>1</a>')
  }
})

test('a declaration can name a page that changes only a little of ASCII', () => {
  for (const [charset, word] of [
    ['viscii', 'Ẳ'],
    ['tcvn', 'Ú'],
    ['iso646-jp', '¥'],
  ]) {
    const text = `<meta charset="${charset}">${word}`
    assert.equal(decodeText(encodeText(text, charset)), text)
  }
})

test("the owners' other names and numbers are known", () => {
  const names = {
    ibm037: 'IBM-37 037 ebcdic-cp-us csIBM037',
    ibm273: '20273 CCSID00273',
    ibm858: 'csPC858Multilingual',
    ibm1140: 'IBM01140 csIBM01140 CP01140',
    'x-mac-ce': '10029 macce x-MacCentralEurope x-mac-centraleurroman',
    'hp-roman8': 'hp8 x-roman8 ibm-1051',
    tcvn: 'TCVN5712-1:1993',
    'euc-kr': '20949 x-cp20949',
    'euc-jp': 'x-euc csCP51932',
    shift_jis: 'ibm-943 x-IBM943C',
    'windows-1252': 'x-ansi',
    'windows-1254': 'ECMA-128',
    'windows-1255': 'ibm-5351',
  }
  for (const [name, aliases] of Object.entries(names)) {
    for (const alias of aliases.split(' ')) assert.equal(findCharset(alias), name, alias)
  }
})

test('a name with two owners has the meaning that the manual gives', () => {
  const names = {
    'ibm-874': 'windows-874',
    thai8: 'windows-874',
    turkish8: 'windows-1254',
    arabic8: 'iso-8859-6',
    hebrew8: 'iso-8859-8',
    greek8: 'iso-8859-7',
    708: 'iso-8859-6',
    20932: 'euc-jp',
    'ibm-1168': 'koi8-u',
    'ascii-8bit': 'us-ascii',
    'gb18030-2000': 'gb18030',
    'mac-is': 'x-mac-icelandic',
    'koi8-ru': 'koi8-u',
    10007: 'x-mac-cyrillic',
    'ibm-943': 'shift_jis',
    'ibm-949': null,
    'ibm-1200': null,
  }
  for (const [alias, name] of Object.entries(names)) assert.equal(findCharset(alias), name, alias)
})
