import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, labelToName, TextDecoder } from 'web-encoding-polyfill/encoding-lite'
import { decodeText, encodeText, findCharset, readText } from 'web-encoding-polyfill/charsets'
import { ascii, concat, hex, needs, spell, thrown } from '../support/bytes.js'
import { HOSTILE_KINDS, innerCopy } from '../support/hostile-arrays.js'

const encoded = (text, charset, options) => spell(encodeText(text, charset, options))

const closest = (text, charset) =>
  decodeText(encodeText(text, charset, { unmappable: 'closest' }), { charset })

test('an upload whose encoding nobody states', () => {
  assert.equal(decodeText(hex('5A 6F C3 AB')), 'Zoë')
  assert.equal(decodeText(hex('5A 6F EB')), 'Zoë')
  assert.equal(decodeText(hex('')), '')
})

test('mail labelled with the names of Windows and others', () => {
  for (const [charset, bytes, text] of [
    ['cp932', '93 8C 8B 9E', '東京'],
    ['cp936', 'C4 E3 BA C3', '你好'],
    ['cp949', '8C 63', '똠'],
    ['cp874', 'E4 B7 C2', 'ไทย'],
    ['win1251', 'C4 E0', 'Да'],
    ['utf16le', '71 67 AC 4E', '東京'],
    ['cp437', '4D 65 6E 81', 'Menü'],
    ['cp858', '82 D5', 'é€'],
  ]) {
    assert.equal(decodeText(hex(bytes), { charset }), text)
    assert.equal(decodeText(hex(bytes), { contentType: `text/plain; charset=${charset}` }), text)
    assert.equal(encoded(text, charset), bytes)
  }
})

test('a declaration and among take those names too', () => {
  const tag = '<meta charset="cp932">'
  assert.equal(decodeText(concat(ascii(tag), hex('93 8C'))), `${tag}東`)
  const xml = '<?xml version="1.0" encoding="IBM850"?>'
  assert.equal(decodeText(concat(ascii(xml), hex('82'))), `${xml}é`)
  assert.equal(decodeText(hex('C4 E0'), { among: ['utf8mb4', 1251] }), 'Да')
  assert.equal(decodeText(hex('4D 65 6E 81'), { among: ['utf-8', 'cp437'] }), 'Menü')
  assert.equal(decodeText(hex('4D 65 6E C3 BC'), { among: ['utf-8', 'cp437'] }), 'Menü')
  assert.equal(decodeText(hex('C3 A9'), { contentType: 'text/plain; charset=binary' }), 'é')
})

test('names count in any case and punctuation, and code pages as numbers and strings', () => {
  for (const [name, others] of Object.entries({
    shift_jis: [932, '932', 'CP-932', 'Windows 31J', ' Shift\u2013JIS\n', 'MS932', 'x-sjis'],
    ibm858: [858, 'IBM00858', 'CCSID00858', 'cp_858', 'OEM 858', 'code page 858'],
    'utf-8': [65001, 'utf_8', 'utf8mb4', 'utf-8-sig', 'cp65001'],
    'utf-16': ['UTF16'],
    'utf-16le': [1200, 'ucs2', 'unicode'],
    'utf-32be': [12001, 'UTF_32BE', 'X-UTF-32BE'],
    'us-ascii': [20127, 'ascii', 'ANSI_X3.4-1968', 'ISO_646.irv:1991'],
    'iso-8859-1': [28591, 'latin-1', '8859_1', 'ISO_8859-1:1987', 'iso_8859_1_1987'],
    'iso-8859-15': ['Latin-9', 'ISO_8859-15:1998'],
    'windows-1252': [1252, 'cp1252', 'x-cp1252', 'WIN1252'],
    'windows-874': ['x-windows-874', 'iso_8859_11_2001', 'TIS620.2529-1'],
    'x-mac-cyrillic': ['mac_cyrillic', 'x-MacCyrillic'],
  })) {
    for (const other of [name, ...others]) assert.equal(findCharset(other), name, String(other))
  }
})

test('an unknown name is null, or an error that quotes it', () => {
  const names = [
    '',
    'utf-9',
    'cp038',
    'ibm936',
    'sjis:2004',
    'iso-8859-12',
    'iso-2022-cn',
    'replacement',
  ]
  const odd = ['constructor', '__proto__', '\u212aoi8-r', 'a'.repeat(1e5), 0, -932, 93.2, NaN]
  for (const charset of [...names, ...odd]) {
    assert.equal(findCharset(charset), null)
    for (const use of [
      () => decodeText(hex('EF BB BF'), { charset }),
      () => encodeText('', charset),
    ]) {
      const error = thrown(use)
      assert.ok(error instanceof RangeError && error.message.length < 100)
      assert.equal(error.code, 'ERR_ENCODING_NOT_SUPPORTED')
    }
  }
  assert.match(thrown(() => encodeText('', 'cp038')).message, /"cp038"/)
  assert.equal(findCharset(undefined), null)
})

test("importing it registers the Standard's encodings, and adds no label", () => {
  assert.equal(new TextDecoder('sjis').decode(hex('82 A0')), 'あ')
  for (const label of ['cp932', 'ibm437', 'utf-32le']) {
    assert.equal(decodeText(encodeText('a', label), { charset: label }), 'a')
    assert.throws(() => new TextDecoder(label), RangeError)
    assert.throws(() => createEncoder(label), RangeError)
    assert.equal(labelToName(label), null)
  }
})

test('one BOM wins and is dropped; then charset beats the type and a declaration', () => {
  for (const form of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    const bytes = encodeText('\ufeffé😀', form, { bom: true })
    for (const charset of [undefined, 'gbk', 'utf-16', 'utf-32', form]) {
      assert.equal(decodeText(bytes, { charset, fatal: true }), '\ufeffé😀')
    }
  }
  const options = { charset: 437, contentType: 'text/html; charset=gbk' }
  assert.equal(decodeText(ascii('<meta charset=big5>\x81'), options), '<meta charset=big5>ü')
})

test('plain utf-16 and utf-32 are written with a BOM, and the rest on request', () => {
  assert.equal(encoded('H', 'utf-16'), 'FF FE 48 00')
  assert.equal(encoded('', 'utf-16'), 'FF FE')
  assert.equal(encoded('H', 'utf-32'), 'FF FE 00 00 48 00 00 00')
  assert.equal(encoded('H', 'utf-16', { bom: false }), '48 00')
  assert.equal(encoded('H', 'utf-16be'), '00 48')
  assert.equal(encoded('H', 'utf-8'), '48')
  assert.equal(encoded('H', 'utf-8', { bom: true }), 'EF BB BF 48')
  assert.equal(encoded('H', 'utf-8-sig'), 'EF BB BF 48')
  assert.equal(encoded('H', 'gb18030', { bom: true }), '48')
})

test('UTF-32 takes every scalar value and nothing else', () => {
  assert.equal(encoded('😀\ud800', 'utf-32be'), '00 01 F6 00 00 00 FF FD')
  assert.equal(decodeText(hex('FF FF 10 00'), { charset: 'utf-32le' }), '\u{10ffff}')
  for (const bad of ['00 00 11 00', '00 D8 00 00', 'FF DF 00 00', '41 00 00 80', '41 00 00']) {
    const bytes = hex(`41 00 00 00 ${bad}`)
    assert.equal(decodeText(bytes, { charset: 'utf-32le' }), 'A\ufffd')
    assert.equal(thrown(() => decodeText(bytes, { charset: 'utf-32le', fatal: true })).offset, 4)
  }
  assert.equal(decodeText(hex('00 00 00 41'), { charset: 'utf-32' }), 'A')
  assert.equal(decodeText(hex('41 00 00 00'), { charset: 'utf-32' }), 'A')
  const long = 'a😀é'.repeat(20000)
  assert.ok(decodeText(encodeText(long, 'utf-32')) === long)
})

test('ascii and latin1 are decoded as on the web, and encoded strictly', () => {
  for (const charset of ['ascii', 'latin1']) {
    assert.equal(decodeText(hex('80 E9'), { charset, fatal: true }), '€é')
    assert.throws(() => encodeText('a€', charset), { codePoint: 0x20ac, index: 1 })
  }
  assert.throws(() => encodeText('\x80', 'us-ascii'), { message: /^us-ascii cannot encode/ })
  assert.equal(encoded('\0\x7f', 'ascii'), '00 7F')
  assert.equal(encoded('\0\x80\xff', 'iso-8859-1'), '00 80 FF')
  assert.equal(encoded('€', 'windows-1252'), '80')
})

test('code page 864 has its own percent sign, in text of any length', () => {
  for (const count of [1, 5000]) {
    assert.ok(decodeText(ascii('5%'.repeat(count)), { charset: 864 }) === '5\u066a'.repeat(count))
    assert.throws(() => encodeText('5%'.repeat(count), 864), { codePoint: 0x25, index: 1 })
  }
  assert.equal(encoded('%', 864, { unmappable: 'closest' }), '25')
})

test('an error counts its offset from the start of the input, BOM included', () => {
  const offsetIn = (bytes, options) =>
    thrown(() => decodeText(hex(bytes), { ...options, fatal: true })).offset
  assert.equal(offsetIn('EF BB BF 41 FF'), 4)
  assert.equal(offsetIn('FF FE 00 00 00 00 11 00'), 4)
  assert.equal(offsetIn('41 42 D5', { charset: 857 }), 2)
  assert.equal(decodeText(hex('41 42 D5'), { charset: 857 }), 'AB\ufffd')
})

test('data that is not text is read as UTF-8, or refused when fatal', () => {
  const png = hex(
    '89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52 00 00 00 01 00 00 00 01 08 06 00',
  )
  assert.equal(decodeText(png), new TextDecoder().decode(png))
  assert.throws(() => decodeText(png, { fatal: true }), {
    code: 'ERR_ENCODING_INVALID_ENCODED_DATA',
    message: /not text/,
    offset: 0,
  })
  assert.equal(decodeText(png, { charset: 'latin1', fatal: true }).length, png.length)
})

test('unmappable takes what createEncoder takes', () => {
  assert.equal(encoded('é', 'ascii', { unmappable: () => '?' }), '3F')
  assert.equal(encoded('😀', 437, { unmappable: 'html' }), spell(ascii('&#128512;')))
  assert.throws(() => encodeText('é', 'ascii', { unmappable: () => 'è' }), { index: 0 })
  assert.throws(() => encodeText('é', 'ascii', { unmappable: () => 63 }), /must return a string/)
  assert.throws(() => encodeText('a', 'utf-8', { unmappable: '?' }), /"closest"/)
})

test('closest writes the letters that a code page lacks as its users did', () => {
  assert.equal(closest('Хліб, ґанок', 'cp866'), 'Хлiб, ганок')
  assert.equal(closest('Її Єва, Јас', 'koi8-r').slice(2), ' Ева, Jас')
  assert.equal(closest('Хліб', 'koi8-u'), 'Хліб')
  assert.equal(closest('\u06cc\u06a9', 'iso-8859-6'), '\u064a\u0643')
})

test('ucs-4 is written big-endian without a BOM, and read in either order', () => {
  for (const charset of ['ucs-4', 'UCS4', 'csUCS4', 'ISO-10646-UCS-4']) {
    assert.equal(encoded('a', charset), '00 00 00 61')
    for (const bytes of ['00 00 00 61', '61 00 00 00', 'FF FE 00 00 61 00 00 00']) {
      assert.equal(decodeText(hex(bytes), { charset }), 'a')
    }
    assert.equal(decodeText(hex('00 00 01 00'), { charset }), '\u0100')
  }
})

test('any bytes go through "binary" and back, even those of a BOM', () => {
  const everyByte = new Uint8Array(256).map((_, byte) => byte)
  for (const start of ['', 'EF BB BF', 'FF FE', 'FE FF', '00 00 FE FF']) {
    const bytes = concat(hex(start), everyByte)
    const text = decodeText(bytes, { charset: 'binary' })
    assert.equal(text, String.fromCharCode.apply(null, bytes))
    assert.equal(encoded(text, 'binary'), spell(bytes))
  }
})

test('closest takes a look-alike, then a question mark', () => {
  assert.equal(encoded('\u301c', 'shift_jis', { unmappable: 'closest' }), '81 60')
  for (const charset of ['shift_jis', 'euc-jp', 'iso-2022-jp']) {
    const kin = '\uff5e\u2225\uff0d\u2015\uffe0\uffe1\uffe2'
    assert.equal(closest('\u301c\u2016\u2212\u2014¢£¬', charset), kin)
    assert.equal(closest('あ😀\u200bい', charset), 'あ?い')
  }
  assert.equal(closest('“It’s” – a\xa0café…', 'ascii'), '"It\'s" - a cafe...')
  assert.equal(closest('Łódź, Straße', 'ascii'), 'Lodz, Strasse')
  assert.equal(closest('Łódź', 'latin1'), 'Lódz')
  assert.equal(closest('ș', 'iso-8859-2'), 'ş')
  assert.equal(closest('東😀\ud800', 'ascii'), '???')
  assert.equal(closest('5 € © µ', 'ascii'), '5 EUR (C) u')
  assert.equal(closest('5 € © µ', 'latin1'), '5 EUR © µ')
  assert.equal(closest('10² ½ ≠', 'ascii'), '10?  1/2  !=')
})

const normalizes = needs('e\u0301'.normalize?.('NFC') === 'é', 'String.prototype.normalize')

test('closest composes accents, and leaves alone what the charset has', normalizes, () => {
  assert.equal(closest('e\u0301 x\u0301', 'latin1'), 'é x')
  assert.equal(closest('か\u3099', 'shift_jis'), 'が')
  assert.equal(closest('\u1112\u1161\u11ab', 'euc-kr'), '한')
  assert.equal(closest('\u1112\u1161\u11ab =\u0338', 'ascii'), '? !=')
  assert.equal(closest('Việt ế', 'windows-1258'), 'Viê\u0323t ê\u0301')
  assert.equal(closest('Việt ﬁＡ', 'ascii'), 'Viet fiA')
  assert.equal(closest('\u212b\uf9dce\u0301', 'shift_jis'), '\u212b\uf9dce')
  for (const charset of ['utf-8', 'gb18030', 1258]) {
    assert.equal(closest('e\u0301', charset), 'e\u0301')
  }
})

test('readText takes the type from a Response or a Blob, unless told', async () => {
  const arrayBuffer = async () => hex('C5 EC B5 FE').buffer
  const response = (header) => ({ type: 'basic', headers: { get: () => header }, arrayBuffer })
  const type = 'text/plain; charset="EUC-JP"'
  assert.equal(await readText(response(type)), '東京')
  assert.equal(await readText({ type, arrayBuffer }), '東京')
  assert.equal(await readText(response(`a/b; x=",", ${type}, */*, text/plain`)), '東京')
  assert.equal(await readText(response(type), { charset: 1252 }), 'Åìµþ')
  assert.equal(await readText(response(type), { contentType: 'a/b; charset=l1' }), 'Åìµþ')
  assert.equal(await readText(response(null), { among: ['l1'] }), 'Åìµþ')
})

test('readText rejects bad arguments before it reads the body', async () => {
  const source = { arrayBuffer: () => assert.fail('The body was read') }
  await assert.rejects(readText(source, { charset: 'nonsense' }), RangeError)
  for (const other of [undefined, 'text', hex('41')]) {
    await assert.rejects(readText(other), TypeError)
  }
})

test("a caller's array is only its bytes, and other arguments are refused", () => {
  for (const make of Object.values(HOSTILE_KINDS)) {
    assert.equal(decodeText(make(innerCopy(hex('5A 6F C3 AB')))), 'Zoë')
    assert.equal(decodeText(make(innerCopy(hex('81'))), { charset: 437 }), 'ü')
  }
  for (const use of [
    () => decodeText('text'),
    () => decodeText(hex('41'), 'cp932'),
    () => encodeText(hex('41'), 'utf-8'),
    () => encodeText('text'),
  ]) {
    assert.equal(thrown(use).code, 'ERR_INVALID_ARG_TYPE')
  }
})
