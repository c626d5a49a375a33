// The evidence that comes before the content: BOMs, Content-Type and declarations.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decodeText, readText } from 'web-encoding-polyfill/charsets'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { ascii, concat, hex, thrown } from '../support/bytes.js'
import { HOSTILE_KINDS, innerCopy } from '../support/hostile-arrays.js'

/** The encoding if `source` gave it, or else null. */
function foundBy(source, bytes, options) {
  const result = detectEncoding(bytes, options)
  return result.source === source ? result.encoding : null
}

const declared = (text, contentType) => foundBy('declaration', ascii(text), { contentType })

function assertEach(find, cases) {
  for (const [input, expected] of cases) assert.equal(find(input), expected, input)
}

test('a BOM beats everything, and UTF-32 is tried before UTF-16', () => {
  assertEach(
    (bytes) =>
      foundBy('bom', hex(bytes), { contentType: 'text/html;charset=gbk', among: ['big5'] }),
    [
      ['EF BB BF', 'utf-8'],
      ['FF FE', 'utf-16le'],
      ['FF FE 00 4E', 'utf-16le'],
      ['FF FE 00', 'utf-16le'],
      ['FE FF 00 00', 'utf-16be'],
      ['FF FE 00 00 41 00 00 00', 'utf-32le'],
      ['00 00 FE FF', 'utf-32be'],
      ['EF BB', null],
      ['00 00 FE', null],
      ['', null],
    ],
  )
  assert.deepEqual(detectEncoding(concat(hex('EF BB BF'), ascii('<meta charset=gbk>'))), {
    encoding: 'utf-8',
    source: 'bom',
    confident: true,
  })
})

test('Content-Type is parsed as the MIME Sniffing Standard does', () => {
  assertEach(
    (contentType) => foundBy('content-type', ascii('<meta charset=big5>'), { contentType }),
    [
      ['text/html;charset=gbk', 'gbk'],
      [' \tTEXT/HTML ;\tCHARSET=GBK \r\n', 'gbk'],
      ['text/plain; charset="EUC-JP"', 'euc-jp'],
      ['text/html;charset="\\g\\b\\k"', 'gbk'],
      ['text/html;charset="gbk', 'gbk'],
      ['text/html;charset="gbk"junk', 'gbk'],
      ['text/html;charset= gbk', 'gbk'],
      ['text/html;charset=gbk;charset=koi8-r', 'gbk'],
      ['text/html;charset=;charset=gbk', 'gbk'],
      ['text/html;charset;charset=gbk', 'gbk'],
      ['text/html;charset=\x7f;charset=gbk', 'gbk'],
      ['text/html;;;x=";charset=koi8-r";charset=gbk', 'gbk'],
      ['text/html;x="\\";charset=koi8-r";charset=gbk', 'gbk'],
      ['text/plain;charset=latin1', 'windows-1252'],
      ['text/plain;charset=utf-16', 'utf-16le'],
      ['text/plain;charset=UTF-32BE', 'utf-32be'],
      ['text/plain;charset=x-user-defined', 'x-user-defined'],
      ['text/html;charset="";charset=gbk', null],
      ['text/html;charset =gbk', null],
      ['text/html;charset= "gbk"', null],
      ["text/html;charset='gbk'", null],
      ['text/html;xcharset=gbk', null],
      ['text/html;charset=gbk(', null],
      ['text/html;charset=nonsense', null],
      ['text /html;charset=gbk', null],
      ['text/;charset=gbk', null],
      ['a/b/c;charset=gbk', null],
      ['charset=gbk', null],
      ['', null],
    ],
  )
})

test("a <meta> is found as HTML's prescan finds it", () => {
  const pragma = (content) => `<meta http-equiv="Content-Type" content=${content}>`
  assertEach(declared, [
    ['<meta charset=gbk>', 'gbk'],
    ['<!doctype html><html><META\nCHARSET = " GBK "/>', 'gbk'],
    ["<meta/charset='gbk'>", 'gbk'],
    ['<meta a="b"charset=gbk >', 'gbk'],
    ['<meta = charset=gbk>', 'gbk'],
    ['<meta charset=gbk charset=big5>', 'gbk'],
    ['<meta charset=nonsense><meta charset=gbk>', 'gbk'],
    [pragma('"text/html; charset=gbk"'), 'gbk'],
    [pragma('"charset charset = \'gbk\' x"'), 'gbk'],
    [pragma('"charset=gbk;x"'), 'gbk'],
    ['<meta content="charset=gbk" http-equiv=content-type>', 'gbk'],
    ['<meta content="charset=big5" http-equiv=content-type charset=gbk>', 'gbk'],
    ['<meta charset=gbk content="charset=big5" http-equiv=content-type>', 'gbk'],
    ['<!-- <meta charset=big5> --><meta charset=gbk>', 'gbk'],
    ['<!--><meta charset=gbk>', 'gbk'],
    ['<a title="><meta charset=big5>"><meta charset=gbk>', 'gbk'],
    ['<? <meta charset=big5><meta charset=gbk>', 'gbk'],
    ['1 < 2 <<meta charset=gbk>', 'gbk'],
    ['<meta charset=utf-16be>', 'utf-8'],
    ['<meta charset=x-user-defined>', 'windows-1252'],
    ['<meta charset=utf-32>', null],
    ['<meta charset=gbk/>', null],
    ['<meta charset="gbk"', null],
    ['<meta charset="gbk>', null],
    ['<metadata charset=gbk>', null],
    ['<meta content="charset=gbk">', null],
    ['<meta http-equiv=refresh content="charset=gbk">', null],
    ['<meta charset=nonsense content="charset=gbk" http-equiv=content-type>', null],
    [pragma('"charset=\'gbk"'), null],
    ['<!-- > <meta charset=gbk>', null],
    ['<meta charset=gbk>'.padStart(1024), 'gbk'],
    ['<meta charset=gbk>'.padStart(1025), null],
  ])
})

test('an XML declaration counts at the very start', () => {
  assertEach(declared, [
    ['<?xml version="1.0" encoding="Shift_JIS"?>', 'shift_jis'],
    ["<?xml version='1.0' encoding\n= 'koi8-r' ?>", 'koi8-r'],
    ['<?xml version="1.0" encoding="UTF-16"?>', 'utf-8'],
    ['<\0?\0x\0m\0l\0', 'utf-16le'],
    ['\0<\0?\0x\0m\0l', 'utf-16be'],
    [' <?xml version="1.0" encoding="gbk"?>', null],
    ['<?xml version="1.0"?><a encoding="gbk">', null],
    ['<?xml-stylesheet href="a.xsl" encoding="gbk"?>', null],
    ['<?xmlencoding="gbk"?>', null],
    ['<?xml encoding=gbk?>', null],
    ['<?xml encoding=" gbk"?>', null],
    ['<?xml encoding="gbk\'?>', null],
    ['<?xml encoding="gbk"', null],
  ])
})

test('the type says whether to look for a declaration, and which kind wins', () => {
  assertEach(
    (type) => declared('<?xml version="1.0" encoding="big5"?><meta charset=gbk>', type),
    [
      [undefined, 'big5'],
      [null, 'big5'],
      ['', 'big5'],
      ['*/*', 'big5'],
      ['application/unknown', 'big5'],
      ['text/csv', null],
      ['text/html; charset=nonsense', 'gbk'],
      ['text/xml', 'big5'],
      ['application/rss+xml', 'big5'],
      ['text/plain', null],
      ['application/json', null],
    ],
  )
})

test('XML obeys no <meta>', () => {
  const body = '<rss><![CDATA[<p><meta charset="koi8-r">]]>'
  const feed = `<?xml version="1.0"?>${body}`
  for (const contentType of ['application/rss+xml', 'text/xml', 'application/xhtml+xml', null]) {
    assert.equal(decodeText(concat(ascii(feed), hex('C3 A9')), { contentType }), `${feed}é`)
    assert.equal(declared(`<?xml version="1.0" encoding="nonsense"?>${body}`, contentType), null)
  }
  assert.equal(declared(body, 'application/xml'), null)
  assert.equal(declared(feed, 'text/html'), 'koi8-r')
  assert.equal(declared('<?xml version="1.0" encoding="big5"?><p>', 'text/html'), 'big5')
})

test('the option and readText read joined Content-Types alike, as Fetch does', async () => {
  const bytes = hex('E9')
  for (const [contentType, expected] of [
    ['text/plain; charset=koi8-r, text/plain', 'И'],
    ['text/plain; charset=gbk, text/plain; charset=koi8-r', 'И'],
    ['text/html, text/plain; charset=koi8-r, */*, nonsense,', 'И'],
    ['text/plain; a=",\\", text/html"; charset=koi8-r', 'И'],
    [`text/plain; charset="${' '.repeat(999)}koi8-r${'\\ '.repeat(999)}"`, 'И'],
    [`text/plain; charset="koi8-r${' '.repeat(999)}x"`, 'é'],
    ['text/plain; charset=koi8-r, text/html', 'é'],
    ['*/*; charset=koi8-r', 'é'],
  ]) {
    const response = { headers: { get: () => contentType }, arrayBuffer: async () => bytes }
    assert.equal(await readText(response), expected, contentType)
    assert.equal(decodeText(bytes, { contentType }), expected, contentType)
    assert.equal(detectEncoding(bytes, { contentType }).encoding === 'koi8-r', expected === 'И')
  }
})

test('a label that TextDecoder refuses is passed over, and leaves the guess in doubt', () => {
  const doubtful = { encoding: 'utf-8', source: 'content', confident: false }
  assert.deepEqual(detectEncoding(ascii('<meta charset=iso-2022-kr>')), doubtful)
  assert.deepEqual(
    detectEncoding(ascii('text'), { contentType: 'a/b;charset=hz-gb-2312' }),
    doubtful,
  )
  assert.equal(declared('<meta charset=replacement><meta charset=gbk>'), 'gbk')
})

test('among takes labels, and limits only the guess by content', () => {
  assert.equal(foundBy('content', hex('5A 6F EB'), { among: ['UTF8', ' KOI8 '] }), 'koi8-r')
  assert.equal(foundBy('declaration', ascii('<meta charset=gbk>'), { among: ['utf-8'] }), 'gbk')
  for (const label of ['nonsense', 'replacement']) {
    const error = thrown(() => detectEncoding(hex('41'), { among: ['utf-8', label] }))
    assert.equal(error.code, 'ERR_ENCODING_NOT_SUPPORTED')
    assert.ok(error.message.includes(label))
  }
  assert.throws(() => detectEncoding(hex('41'), { among: [] }), RangeError)
  assert.throws(() => detectEncoding(hex('41'), { among: 'utf-8' }), TypeError)
})

test('it takes any buffer or view, as its bytes alone, and nothing else', () => {
  const bytes = ascii('<meta charset=gbk>')
  const hostile = Object.values(HOSTILE_KINDS).map((make) => make(innerCopy(bytes)))
  for (const input of [bytes.buffer, new DataView(bytes.buffer), ...hostile]) {
    assert.equal(detectEncoding(input).encoding, 'gbk')
  }
  for (const args of [['text'], [], [bytes, 'gbk'], [bytes, { contentType: 1 }]]) {
    assert.equal(thrown(() => detectEncoding(...args)).code, 'ERR_INVALID_ARG_TYPE')
  }
})
