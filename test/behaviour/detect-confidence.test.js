// The rarer candidates, the pages that `among` and `locale` bring in, and when a guess is confident.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as charsets from 'web-encoding-polyfill/charsets'
import { TextDecoder } from 'web-encoding-polyfill'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { ascii, concat, hex } from '../support/bytes.js'
import { decodeChunks, everyCutOf } from '../support/charset-samples.js'

const { createCharsetDecoder, decodeText, detectCharset, encodeText } = charsets

const read = (bytes, charset) => decodeText(bytes, { charset, bom: 'keep' })

function assertRight(text, charset, options) {
  const bytes = encodeText(text, charset)
  const found = detectCharset(bytes, options)
  assert.equal(found.charset && read(bytes, found.charset), text, `${charset} as ${found.charset}`)
  return found
}

function assertRightOrOffered(text, charset) {
  const bytes = encodeText(text, charset)
  const { charset: guess, confident, alternatives } = detectCharset(bytes)
  const readings = (confident ? [guess] : [guess, ...alternatives.slice(0, 4)]).filter(Boolean)
  assert.ok(
    readings.some((name) => read(bytes, name) === text),
    `${text} in ${charset} as ${readings}`,
  )
}

const isConfident = (bytes, options) => detectCharset(bytes, options).confident

const GERMAN = 'Artikel;Menge\nBrötchen;12\nKäse;3\nWürstchen;8\nMöhren;5\nGemüse;1\n'
const FRENCH = 'nom;ville\nHélène;Orléans\nFrançois;Besançon\nJérôme;Nîmes\nAgnès;Sète\n'
const CZECH = 'Včera večer jsme šli ještě přes náměstí a říkali si, že už půjdeme domů'
const RUSSIAN = 'Вчера вечером я долго гулял по набережной'
const GREEK = 'Άργησα χθες το βράδυ να γυρίσω στο σπίτι'
const TURKISH = 'Dün akşam arkadaşımla çarşıya doğru yürüdük'
const JAPANESE = '昨日の夜、駅の近くで友達とラーメンを食べた。'
const VIETNAMESE = 'Hôm qua chúng tôi đi ăn tối với bạn ở gần nhà. Ẩm thực Ỷ Lan'

const RARER = [
  [GERMAN, 'ibm850 ibm437 macintosh ibm037 ibm500'],
  [FRENCH, 'ibm850 macintosh'],
  ['Bœuf;3,50 €\nCrème brûlée;4,20 €\nŒufs;2,10 €\n', 'iso-8859-15'],
  ['Käse;3,50 €\nBrötchen;0,40 €\nGemüse;2,10 €\n', 'ibm858 macintosh'],
  [CZECH, 'ibm852'],
  [RUSSIAN, 'ibm855'],
  [GREEK, 'ibm737'],
  [TURKISH, 'ibm857'],
  ['Vakar vakare ėjome į parduotuvę pirkti žuvų', 'ibm775'],
  ['        MOVE CUSTOMER-NAME TO PRINT-LINE.\n', 'ibm037'],
  ['if (rows[at] != 0) print(rows[at], "Done!");\n', 'ibm037 ibm500'],
  ['╔════════╗\r\n║ Menu   ║\r\n╚════════╝\r\n├───docs\r\n', 'ibm437'],
].flatMap(([text, names]) => names.split(' ').map((name) => [text, name]))

test('DOS, Mac, Latin-9 and EBCDIC text is found unaided', () => {
  for (const [text, charset] of RARER) assertRight(text, charset)
  assert.equal(assertRight(GERMAN, 'ibm850').confident, true)
  assert.equal(assertRight(FRENCH, 'macintosh').confident, true)
})

test('a stream finds the same at any cut, though EBCDIC may start as ASCII does', () => {
  for (const [text, charset] of RARER) {
    for (const chunks of everyCutOf(encodeText(text, charset))) {
      assert.equal(decodeChunks(createCharsetDecoder(), chunks), text)
    }
  }
})

test('detectEncoding gives a name that TextDecoder takes, and is unsure of it', () => {
  for (const [text, charset] of RARER.filter(([, name]) => name.startsWith('ibm'))) {
    const { encoding, confident } = detectEncoding(encodeText(text, charset))
    assert.equal(new TextDecoder(encoding).encoding, encoding)
    assert.equal(confident, false)
  }
})

test('one accent in Western text stays windows-1252', () => {
  const words = `café Müller Köln Käse Straße España João garçon città però così più Åsa Søren être
    hôtel Ángel Óscar Émile Ärger Österreich Übung María Tomás Perú naïve Noël`
  for (const word of words.split(/\s+/)) {
    for (const text of [word, `id,name\n1,${word}\n`, `We saw ${word} in the morning.`]) {
      assert.equal(detectCharset(encodeText(text, 1252)).charset, 'windows-1252', text)
    }
  }
})

test('any charset in among is scored, wherever it stands', () => {
  for (const [text, names] of [
    [GERMAN, 'cp850 hp-roman8 ibm273 ibm1141'],
    [CZECH, 'x-mac-ce'],
    [GREEK, 'ibm869 x-mac-greek ibm875'],
    [TURKISH, 'ibm1026'],
    [RUSSIAN, 'ibm808 ptcp154 koi8-t'],
    [VIETNAMESE, 'viscii tcvn'],
    ['Երեկ երեկոյան մենք գնացինք շուկա', 'armscii-8'],
    ['გუშინ საღამოს ბაზარში წავედით', 'georgian-academy'],
    ['ﺫﻫﺑﻧﺎ ﻣﺳﺎﺀ ﺍﻟﻰ ﺍﻟﺳﻭﻕ', 'ibm864'],
  ]) {
    for (const charset of names.split(' ')) {
      assertRight(text, charset, { among: ['windows-1252', 'utf-8', 'shift_jis', charset] })
      assertRight(GERMAN, 'windows-1252', { among: [charset, 'windows-1252'] })
    }
  }
  const price = ascii('Price: \\100')
  assert.equal(isConfident(price, { among: ['iso646-jp', 'windows-1252'] }), false)
})

test('a locale settles a close call, brings in its rarer pages, and rules none out', () => {
  assert.equal(detectCharset(encodeText('Ćora', 1250)).charset, 'windows-1252')
  assertRight('Ćora', 1250, { locale: 'hr-HR' })
  assertRight(CZECH, 'x-mac-ce', { locale: 'cs' })
  assertRight(RUSSIAN, 'koi8-r', { locale: 'ja-JP' })
  assertRight(FRENCH, 1252, { locale: 'ru' })
})

test('what fits two readings is right, or unsure with the right one offered', () => {
  for (const [text, charset] of [
    ['Köln', 850],
    ['Résumé été.doc', 437],
    ['呵呵哒', 'gbk'],
    ['呵呵哒'.repeat(10), 'gbk'],
    ['const letters = "ÄÖÜäöüß"', 1252],
    ['/[àáâãäåçèéêë]/', 1252],
    ['5 µg,7 µl', 1252],
    ['Љубомир Ќортошев', 1251],
    ['채.pdf', 'euc-kr'],
    ['처.doc', 'euc-kr'],
    ['치킨.jpg', 'euc-kr'],
    ['学校', 'gbk'],
    ['JÓŹWIK', 1250],
    ['お支払い', 'utf-16le'],
    ['It’s late, and “no refunds” is the rule', 'shift_jis'],
    [read(hex('FA60 20 FA61 20 FA62 20 FA63 20 FA64'), 'shift_jis'), 'shift_jis'],
  ]) {
    assertRightOrOffered(text, charset)
  }
})

test('a reading with a bad sequence, a C1 control or private use is not confident', () => {
  for (const [text, charset, flaw] of [
    [JAPANESE, 'shift_jis', '85 40'],
    [JAPANESE, 'shift_jis', 'F0 40'],
    [JAPANESE, 'utf-8', 'FF'],
    [JAPANESE, 'utf-8', 'C2 85'],
    [JAPANESE, 'utf-8', 'EE 80 80'],
    [JAPANESE, 'utf-16le', '00 E0'],
    [JAPANESE, 'iso-2022-jp', 'E9'],
    [RUSSIAN, 'iso-8859-5', '20 85 20'],
  ]) {
    const bytes = encodeText(text, charset)
    assert.equal(isConfident(concat(bytes, bytes)), true, charset)
    const found = detectCharset(concat(bytes, hex(flaw), bytes))
    assert.deepEqual([found.charset, found.confident], [charset, false])
  }
  for (const charset of ['shift_jis', 'utf-8']) {
    assert.equal(isConfident(encodeText(JAPANESE, charset).subarray(0, -1)), true)
  }
})

test('a lone ideograph inside a Latin word is not confident', () => {
  const options = { among: ['shift_jis'] }
  assert.equal(isConfident(encodeText('Br杯chen, M防ren', 'shift_jis'), options), false)
  assert.equal(isConfident(encodeText(JAPANESE, 'shift_jis'), options), true)
})

test('repetition is no new evidence', () => {
  for (const [text, charset] of [
    ['呵呵哒', 'gbk'],
    ['1;München;Bayern\n', 1252],
    ['tea,£3\n', 1252],
  ]) {
    const once = detectCharset(encodeText(text, charset))
    const often = detectCharset(encodeText(text.repeat(50), charset))
    assert.deepEqual([often.charset, often.confident], [once.charset, false])
  }
})

test('text in a charset that is no candidate gets no confident guess', () => {
  for (const [text, charset] of [
    [CZECH, 'x-mac-ce'],
    [GREEK, 'ibm869'],
    [GERMAN, 'ibm273'],
    [VIETNAMESE, 'tcvn'],
    ['Informação e operações não estão disponíveis', 'ibm860'],
    ['어제 저녁에 친구를 만났습니다', 'iso-2022-kr'],
    [RUSSIAN, 'utf-7'],
  ]) {
    assert.equal(isConfident(encodeText(text, charset)), false, charset)
  }
  assert.equal(detectCharset(encodeText(CZECH, 'x-mac-ce')).alternatives[0], 'x-mac-ce')
})

test('a file that mixes UTF-8 and a legacy encoding is unsure, and offers the other', () => {
  const rows = 'Müller;Zoë\nJosé;Françoise\n'
  for (const [most, few] of [
    ['utf-8', 'windows-1252'],
    ['windows-1252', 'utf-8'],
  ]) {
    const bytes = concat(encodeText((FRENCH + GERMAN).repeat(40), most), encodeText(rows, few))
    const { charset, confident, alternatives } = detectCharset(bytes)
    assert.deepEqual([charset, confident, alternatives[0]], [most, false, few])
  }
})

test('rows of numbers and raw sound are not text', () => {
  const int32 = (valueAt) => new Uint8Array(Int32Array.from({ length: 64 }, valueAt).buffer)
  const sound = Uint8Array.from({ length: 2000 }, (_, at) => 128 + 40 * Math.sin(at / 7))
  for (const bytes of [int32((_, at) => 200 + 7 * at), int32((_, at) => 1000 + at), sound]) {
    assert.equal(detectCharset(bytes).charset, null)
  }
  assert.equal(isConfident(int32((_, at) => 40 + ((at * 37) % 60))), false)
  assert.equal(isConfident(new Uint8Array(Int32Array.of(100, 200, 300, 404, 500).buffer)), false)
})

test('a long file is not confident if its last rows are in another encoding', () => {
  const rows = (count, charset) => encodeText('Müller;Köln;Straße;Gemüse\n'.repeat(count), charset)
  for (const [first, last] of [
    ['utf-8', 'windows-1252'],
    ['windows-1252', 'utf-8'],
  ]) {
    const start = rows(5000, first)
    for (const detect of [detectCharset, detectEncoding]) {
      assert.equal(detect(start).confident, true, first)
      assert.equal(detect(concat(start, rows(2, last))).confident, false, first)
    }
  }
})

test('late rows of UTF-8 count though they have no small Western accent', () => {
  const start = encodeText('Müller;Köln;Straße;Gemüse\n'.repeat(5000), 1252)
  for (const row of ['it’s;5 €', '£5;20°', 'MÜLLER;KÖLN', 'Šimon;Žilina', 'Иванов;Москва']) {
    assert.equal(isConfident(concat(start, encodeText(`${row}\n`, 'utf-8'))), false, row)
  }
  // "ß“" is valid UTF-8 by chance.
  assert.equal(isConfident(concat(start, encodeText('„Fuß“\n', 1252))), true)
})

test('one Western word in UTF-8 after the sample makes double-byte text unsure', () => {
  const bulk = encodeText('今日は良い天気です。東京は日本の首都です。\n'.repeat(2000), 'shift_jis')
  assert.equal(detectCharset(bulk).confident, true)
  assert.equal(detectCharset(concat(bulk, encodeText(' мир, café \n', 'utf-8'))).confident, false)
})
