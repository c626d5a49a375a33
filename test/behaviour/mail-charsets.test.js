import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { ascii, concat, hex, spell, thrown } from '../support/bytes.js'
import { decodeChunks, encodeChunks, everyCutOf } from '../support/charset-samples.js'

const { createCharsetDecoder, createCharsetEncoder, decodeText, encodeText } = charsets
const { detectCharset, findCharset } = charsets

function assertReads(charset, bytes, text, options) {
  for (const chunks of everyCutOf(bytes)) {
    const decoder = createCharsetDecoder({ charset, ...options })
    assert.equal(decodeChunks(decoder, chunks), text, `${charset} ${spell(bytes)}`)
  }
}

function assertWrites(charset, text, bytes, options) {
  for (const chunks of everyCutOf(text)) {
    const pieces = encodeChunks(createCharsetEncoder(charset, options), chunks)
    assert.equal(spell(concat(...pieces)), spell(bytes), `${charset} ${text}`)
  }
}

function assertBothWays(charset, text, bytes) {
  assertReads(charset, bytes, text, { fatal: true })
  assertWrites(charset, text, bytes)
}

/** `marked` has each bad sequence as its offset and length in braces. */
function assertDamage(charset, bytes, marked) {
  const malformed = ({ offset, length }) => `{${offset},${length}}`
  assertReads(charset, bytes, marked, { malformed })
  assertReads(charset, bytes, marked.replace(/\{\d+,\d+\}/g, '\ufffd'))
  const { offset } = thrown(() => decodeText(bytes, { charset, fatal: true }))
  assert.equal(offset, Number(/\{(\d+)/.exec(marked)[1]))
}

test('the names of other systems', () => {
  for (const [name, ...others] of [
    ['utf-7', 65000, 'UTF7', 'unicode-1-1-utf-7', 'csUTF7'],
    ['utf-7-imap', 'utf7imap', 'IMAP-mailbox-name', 'csUTF7IMAP'],
    ['cesu-8', 'cesu8', 'csCESU-8'],
    ['iso-2022-kr', 50225, 'iso2022_kr', 'csISO2022KR'],
    ['eucjp-ms', 'eucjpms', 'EUC-JP-MS', 'eucJP-win', 'x-eucJP-Open'],
    ['big5-hkscs', 951, 'big5hkscs', 'Big5_HKSCS', 'x-MS950-HKSCS'],
    ['cp50220', 50220, 'csCP50220', 'x-windows-50220', 'ms50220'],
    ['cp50221', 50221, 'x-windows-50221'],
    ['cp50222', 50222],
    ['iso-2022-jp', 'csISO2022JP'],
  ]) {
    for (const other of [name, ...others]) assert.equal(findCharset(other), name, String(other))
  }
})

test("UTF-7 reads RFC 2152's examples, and ends each run that it writes", () => {
  assertReads('utf-7', ascii('A+ImIDkQ.'), 'A≢Α.', { fatal: true })
  assertReads('utf-7', ascii('Hi Mom -+Jjo--!'), 'Hi Mom -☺-!', { fatal: true })
  assertReads('utf-7', ascii('~\\ +ZeVnLIqe'), '~\\ 日本語', { fatal: true })
  assertBothWays('utf-7', 'Item 3 is £1.', ascii('Item 3 is +AKM-1.'))
  assertBothWays('utf-7', '1 + é+ <😀', ascii('1 +- +AOkAKw- +ADzYPd4A-'))
})

test('damaged UTF-7', () => {
  for (const [bytes, marked] of [
    ['a+ b', 'a{1,1} b'],
    ['a+', 'a{1,1}'],
    ['+AOl-a', 'é{3,2}a'],
    ['+AOl', 'é{3,1}'],
    ['+AOkA.', 'é{3,2}.'],
    ['+A-a', '{1,2}a'],
    ['+2D0-a', '{1,2}a'],
    ['+2D0', '{1,2}'],
    ['+3gAA6Q-', '{1,2}é'],
    ['+2D3YPd4A-', '{1,2}😀'],
    ['+AOk\xe9a', 'é{4,1}a'],
  ]) {
    assertDamage('utf-7', ascii(bytes), marked)
  }
})

test("IMAP's UTF-7 has one spelling for each name", () => {
  assertBothWays('utf-7-imap', '~peter/mail/台北/日本語', ascii('~peter/mail/&U,BTFw-/&ZeVnLIqe-'))
  assertBothWays('utf-7-imap', 'é&é+\n', ascii('&AOk-&-&AOk-+&AAo-'))
  assertBothWays('utf-7-imap', '\ufeffé', ascii('&,v8A6Q-'))
  for (const [bytes, marked] of [
    ['&Jjo!', '☺{3,1}!'],
    ['&ZeVnLIqe', '日本語{8,1}'],
    ['&U,BTFw-&ZeVnLIqe-', '台北{8,1}日本語'],
    ['&AGE-', '{1,2}'],
    ['&ACY-', '{1,2}'],
    ['R&D', 'R{2,1}'],
    ['a & b\n', 'a {2,1} b{5,1}'],
  ]) {
    assertDamage('utf-7-imap', ascii(bytes), marked)
  }
})

test('an endless run of base64 is passed on as it comes', () => {
  const decoder = createCharsetDecoder({ charset: 'utf-7', fatal: true })
  decoder.decode(ascii('+'), { stream: true })
  for (let count = 0; count < 100; count++) {
    assert.equal(decoder.decode(ascii('ZeVnLIqe'), { stream: true }), '日本語')
  }
})

test('CESU-8 has surrogate pairs, and no sequence of four bytes, in texts of any length', () => {
  assertBothWays('cesu-8', 'aé€\u{10400}', hex('61 C3 A9 E2 82 AC ED A0 81 ED B0 80'))
  assertDamage('cesu-8', hex('ED A0 81 61 ED B0 80 ED A0 81 ED'), '{0,3}a{4,3}{7,4}')
  assertDamage('cesu-8', hex('C0 80 E0 80 E2 82 61'), '{0,1}{1,1}{2,1}{3,1}{4,2}a')
  for (const count of [0, 10, 100, 1000, 20_000]) {
    const text = 'aé€'.repeat(count)
    const read = (end) =>
      decodeText(concat(encodeText(text, 'utf-8'), hex(end)), { charset: 'cesu-8' })
    assert.ok(read('EF BF BD') === `${text}\ufffd`)
    assert.ok(read('ED A0 BD ED B8 80') === `${text}😀`)
    assert.ok(read('ED A0 BD') === `${text}\ufffd`)
    assert.ok(read('F0 9F 98 80') === text + '\ufffd'.repeat(4))
  }
})

test('a lone surrogate is written as U+FFFD', () => {
  for (const charset of ['utf-7', 'utf-7-imap', 'cesu-8']) {
    assertWrites(charset, '\ude00a\ud83d😀\ud83d', encodeText('\ufffda\ufffd😀\ufffd', charset))
  }
})

test("a byte order mark joins the text after it, and CESU-8's is not taken for UTF-8's", () => {
  assertWrites('utf-7', 'é', ascii('+/v8-+AOk-'), { bom: true })
  assertReads('utf-7', ascii('+/v8A6Q-'), 'é')
  assertWrites('utf-7-imap', 'é', ascii('&AOk-'), { bom: true })
  for (const charset of ['utf-7', 'cesu-8']) {
    for (const text of ['', '-', 'a', '😀']) {
      const bytes = encodeText(text, charset, { bom: true })
      assertReads(charset, bytes, text, { fatal: true })
      assertReads(charset, bytes, `\ufeff${text}`, { bom: 'keep' })
    }
  }
})

test('ISO-2022-KR', () => {
  assertBothWays('iso-2022-kr', 'a한 글\n', ascii('\x1b$)Ca\x0eGQ\x0f \x0e1[\x0f\n'))
  assertBothWays('iso-2022-kr', '', hex(''))
  assertReads('iso-2022-kr', ascii('\x0eGQ 1[\nGQ\x1b$)C'), '한 글\nGQ', { fatal: true })
  assertDamage('iso-2022-kr', ascii('\x0eG\x0f\xc7\x1b$Ba\x0e/!G'), '{1,1}{3,1}{4,1}$Ba{9,2}{11,1}')
  for (const text of ['똠', '\x0e', '\x0f', '\x1b']) {
    assert.equal(thrown(() => encodeText(`한${text}`, 'iso-2022-kr')).index, 1)
  }
})

test("eucJP-ms has IBM's extensions in three bytes, and rows for private use", () => {
  assertBothWays('eucjp-ms', '髙①ｱ丂', hex('8F F4 FB AD A1 8E B1 8F B0 A1'))
  assertBothWays('eucjp-ms', '\ue000\ue757', hex('F5 A1 8F FE FE'))
  assertWrites('euc-jp', '髙', hex('FC E2'))
  assertDamage('eucjp-ms', hex('8F A1 A1 8F B0 61 A9 A1 8F B0'), '{0,3}{3,2}a{6,2}{8,2}')
})

test("Windows' forms of ISO-2022-JP write half-width katakana in three ways, and read all", () => {
  assertWrites('cp50220', 'ｶﾞ', ascii('\x1b$B%+!+\x1b(B'))
  assertBothWays('cp50221', '亜ｶﾞ¥a', ascii('\x1b$B0!\x1b(I6^\x1b(J\\\x1b(Ba'))
  assertBothWays('cp50222', '亜ｱ亜ｱ', ascii('\x1b$B0!\x1b(B\x0e1\x0f\x1b$B0!\x1b(B\x0e1\x0f'))
  const joined = ascii('\x1b$B0!\x1b(B\x1b$@0!\x1b(B')
  for (const charset of [50220, 50221, 50222]) {
    assertReads(charset, ascii('\x0e1\x0f\x1b(I1\x1b(B\xb1\x1b$(D0!'), 'ｱｱｱ丂', { fatal: true })
    assertReads(charset, ascii('\x1b$B0!\x0e1\x0f0!'), '亜ｱ亜', { fatal: true })
    assertReads(charset, joined, '亜亜', { fatal: true })
    assertDamage(charset, ascii('\x1b(Z\x0e`\x0f\x1b$B0'), '{0,1}(Z{4,1}{9,1}')
    assert.equal(thrown(() => encodeText('a\x1b', charset)).index, 1)
  }
  assertReads('iso-2022-jp', joined, '亜\ufffd亜')
})

test('Big5-HKSCS writes the Hong Kong characters, and four letters with their marks', () => {
  assertBothWays('big5-hkscs', '中咗𠄌', hex('A4 A4 9D F7 88 45'))
  assertBothWays(
    'big5-hkscs',
    'Ê\u0304Ê\u030cêê\u0304ê\u030cÊ',
    hex('88 62 88 64 88 A7 88 A3 88 A5 88 66'),
  )
  assert.throws(() => encodeText('咗', 'big5'), TypeError)
  assert.equal(thrown(() => encodeText('ê\u0304\u0304', 'big5-hkscs')).index, 2)
  for (const unmappable of ['throw', 'closest']) {
    const encoder = createCharsetEncoder('big5-hkscs', { unmappable })
    const into = (width) => encoder.encodeInto('aê\u0304ê\u030c', new Uint8Array(width)).read
    assert.deepEqual([1, 2, 3, 4, 5].map(into), [1, 1, 3, 3, 5])
  }
})

const HIDING = ['utf-7', 'utf-7-imap', 'cesu-8', 'iso-2022-kr']

const sampleIn = (charset) => {
  const text = charset === 'iso-2022-kr' ? 'Re: 한글' : 'Re: é😀'
  return { text, bytes: encodeText(text, charset) }
}

test('data cannot choose a charset that hides markup, unless that is in among', () => {
  for (const charset of HIDING) {
    const { text, bytes } = sampleIn(charset)
    const meta = `<meta charset="${charset}">`
    for (const [input, options] of [
      [bytes, { contentType: `text/plain; charset=${charset}` }],
      [concat(ascii(meta), bytes), {}],
    ]) {
      const guess = detectCharset(input, options)
      assert.ok(guess.charset !== charset && !guess.confident, charset)
      assert.ok(!guess.alternatives.includes(charset))
      const { encoding, confident } = detectEncoding(input, options)
      assert.ok(encoding !== charset && !confident, charset)
      for (const chunks of everyCutOf(input)) {
        const decoder = createCharsetDecoder({ ...options, fatal: true })
        const error = thrown(() => decodeChunks(decoder, chunks))
        assert.ok(error instanceof TypeError && error.message.includes(`"${charset}" in among`))
      }
      const allowed = { ...options, among: ['utf-8', charset], fatal: true }
      assert.ok(decodeText(input, allowed).endsWith(text), charset)
    }
    assert.notEqual(detectCharset(bytes).charset, charset)
    assert.throws(() => detectEncoding(bytes, { among: [charset] }), RangeError)
  }
})

test('a refused name is no error where other evidence decides', () => {
  const options = { contentType: 'text/html; charset=utf-7', fatal: true }
  assertReads(undefined, hex('EF BB BF 61'), 'a', options)
  assertReads(undefined, ascii('<meta charset=latin1>\xe9'), '<meta charset=latin1>é', options)
})

test('content that is plainly in a charset of among is found, and other content is not', () => {
  for (const charset of HIDING) {
    const { text, bytes } = sampleIn(charset)
    for (const among of [
      ['utf-8', 'windows-1252', charset],
      [charset, 'windows-1252', 'utf-8'],
    ]) {
      assertReads(undefined, bytes, text, { among })
      assertReads(undefined, ascii('1 + 1 & 2'), '1 + 1 & 2', { among })
      assertReads(undefined, encodeText('é😀', 'utf-8'), 'é😀', { among })
    }
  }
  const marked = encodeText('😀', 'cesu-8', { bom: true })
  assertReads(undefined, marked, '😀', { among: ['utf-8', 'cesu-8'] })
})

test("a variant in among is guessed as the Standard's encoding is", () => {
  const text = '日本語的文章，中文的文章。'
  for (const charset of ['eucjp-ms', 'cp50221', 'big5-hkscs']) {
    const options = { among: ['utf-8', 'windows-1252', charset] }
    assert.equal(detectCharset(encodeText(text, charset), options).charset, charset)
  }
  const declared = detectEncoding(hex('9D F7'), { contentType: 'text/plain; charset=big5-hkscs' })
  assert.deepEqual(declared, { encoding: 'big5', source: 'content-type', confident: true })
})

test('a stream that may be in ISO 2022 does not pass SO and SI on as ASCII', () => {
  const decoder = createCharsetDecoder({ among: ['cp50222'] })
  assert.equal(decoder.decode(ascii('Plain text: '), { stream: true }), 'Plain text: ')
  assert.equal(decodeChunks(decoder, [ascii('\x0e1'), ascii('2'), ascii('\x0f.')]), 'ｱｲ.')
})

test('a lone surrogate in UTF-7 is reported as soon as its run has ended', () => {
  const decoder = createCharsetDecoder({ charset: 'utf-7' })
  assert.equal(decoder.decode(ascii('+2D0-abc'), { stream: true }), '\ufffdabc')
})

test('valid text leaves a mail charset first in among, and invalid text rules it out', () => {
  const guess = (text) => detectCharset(encodeText(text, 'utf-8'), { among: ['cesu-8', 'utf-8'] })
  assert.deepEqual([guess('plain').charset, guess('plain').confident], ['cesu-8', true])
  assert.equal(guess('😀').charset, 'utf-8')
})
