// The guess by content. None of these texts is in the model's training text.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createEncoder, TextDecoder } from 'web-encoding-polyfill'
import { detectEncoding } from 'web-encoding-polyfill/detect'
import { ascii, concat, hex } from '../support/bytes.js'

function encodeWide(text, encoding) {
  const size = encoding.startsWith('utf-32') ? 4 : 2
  const units = (size === 4 ? Array.from(text) : text.split('')).map((one) => one.codePointAt(0))
  return Uint8Array.from({ length: units.length * size }, (_, at) => {
    const place = encoding.endsWith('le') ? at % size : size - 1 - (at % size)
    return units[Math.floor(at / size)] >> (8 * place)
  })
}

const encode = (text, encoding) =>
  /^utf-[13]/.test(encoding) ? encodeWide(text, encoding) : createEncoder(encoding).encode(text)

const guess = (bytes, among) => detectEncoding(bytes, { among }).encoding

/** Another name is right too, if it gives the same text. */
function assertReads(text, encoding, among) {
  const bytes = encode(text, encoding)
  const name = guess(bytes, among)
  assert.equal(new TextDecoder(name).decode(bytes), text, `${text} in ${encoding} as ${name}`)
}

const RUSSIAN = 'Вчера вечером я долго гулял по набережной'
const JAPANESE = '昨日の夜、駅の近くで友達とラーメンを食べた。'
const CHINESE = '昨天晚上我们在车站附近吃了一碗面条。'
const KOREAN = '어제 저녁에 역 근처에서 친구를 만났습니다'

const SENTENCES = [
  ['Hier soir, nous étions à la fenêtre de l’hôtel', 'windows-1252'],
  ['Gestern saßen wir müde vor der großen Tür', 'windows-1252'],
  ['Í gær fórum við út að borða með þeim', 'windows-1252'],
  ['Včera večer jsme šli ještě přes náměstí', 'windows-1250 iso-8859-2'],
  ['Wczoraj poszliśmy z siostrą na długą wycieczkę', 'windows-1250 iso-8859-2'],
  ['Tegnap előbb értünk a gyönyörű erdőbe', 'windows-1250'],
  ['Dün akşam arkadaşımla çarşıya doğru yürüdük', 'windows-1254'],
  ['Vakar vakare ėjome į parduotuvę pirkti žuvų', 'windows-1257 iso-8859-13 iso-8859-4'],
  ['Vakar mēs ilgi gājām gar jūru un runājāmies', 'windows-1257 iso-8859-4'],
  ['Hôm qua chúng tôi đi ăn tô\u0301i vơ\u0301i ba\u0323n', 'windows-1258'],
  [RUSSIAN, 'windows-1251 koi8-r ibm866 iso-8859-5 x-mac-cyrillic'],
  [RUSSIAN.toUpperCase(), 'windows-1251 koi8-r ibm866 iso-8859-5 x-mac-cyrillic'],
  ['Учора ввечері ми їхали до Києва потягом', 'windows-1251 koi8-u'],
  ['Άργησα χθες το βράδυ να γυρίσω στο σπίτι', 'windows-1253 iso-8859-7'],
  ['אתמול בערב הלכנו לטייל על שפת הים', 'windows-1255 iso-8859-8'],
  ['ذهبنا مساء أمس إلى السوق مع الأصدقاء', 'windows-1256 iso-8859-6'],
  ['เมื่อวานเราไปกินข้าวกับเพื่อนที่ตลาด', 'windows-874'],
  [JAPANESE, 'shift_jis euc-jp iso-2022-jp'],
  ['1,ﾔﾏﾀﾞ ﾀﾛｳ,ｶﾌﾞｼｷｶﾞｲｼﾔ', 'shift_jis'],
  [CHINESE, 'gbk'],
  ['昨天晚上我們在車站附近吃了一碗麵。', 'big5'],
  [KOREAN, 'euc-kr'],
]

function forEachSentence(check) {
  for (const [text, encodings] of SENTENCES) {
    for (const encoding of encodings.split(' ')) check(text, encoding)
  }
}

test('a sentence is read rightly in each encoding', () => forEachSentence(assertReads))

test('a sentence is read rightly in the midst of markup', () => {
  const markup = '<div class="row"><a href="/news/index.html">Read more</a></div>\n'.repeat(20)
  forEachSentence((text, encoding) => assertReads(`${markup}<p>${text}</p>${markup}`, encoding))
})

test('ASCII and valid UTF-8 are UTF-8', () => {
  const SURE = { encoding: 'utf-8', source: 'content', confident: true }
  for (const text of [
    '',
    'a',
    'plain\ttext\r\n',
    '\x1b[1mbold\x1b[0m',
    'a\x01bc\x01de',
    'Zoë',
    '😀',
  ]) {
    assert.deepEqual(detectEncoding(encode(text, 'utf-8')), SURE)
  }
  for (const [text] of SENTENCES) assert.equal(guess(encode(text, 'utf-8')), 'utf-8')
})

test('an unfinished character is UTF-8 only after a whole one', () => {
  assert.equal(guess(hex('5A 6F EB')), 'windows-1252')
  assert.equal(guess(hex('5A 6F C3 AB 20 E2 82')), 'utf-8')
})

test('overlong forms and surrogates are not UTF-8', () => {
  for (const bytes of ['C0 AF', 'E0 80 AF', 'ED A0 80', 'F4 90 80 80']) {
    assert.notEqual(guess(concat(ascii('some text '), hex(bytes), ascii(' more'))), 'utf-8')
  }
})

test('with little evidence it is windows-1252', () => {
  const texts =
    `José|MÜLLER|Søren|è vero|£5|5 €|25°C|© 2020 Acme|it’s|“Hello”|a – b|10\u00a0000|½ cup
    |id,name\n1,José\n2,Müller\n3,Søren\n4,Zoë\n5,Niccolò`.split(/\s*\|/)
  texts.push('tea,£3\n'.repeat(500))
  for (const text of texts) assert.equal(guess(encode(text, 'windows-1252')), 'windows-1252', text)
})

test('a stray byte or a cut anywhere does not change the guess', () => {
  const cases = [
    [RUSSIAN, 'utf-8'],
    [JAPANESE, 'utf-8'],
    [JAPANESE, 'shift_jis'],
    [JAPANESE, 'euc-jp'],
    [CHINESE, 'gbk'],
    [KOREAN, 'euc-kr'],
  ]
  for (const [text, encoding] of cases) {
    const bytes = encode(text, encoding)
    for (let at = 0; at < 12; at++) {
      const [start, rest] = [bytes.subarray(0, at), bytes.subarray(at)]
      assert.equal(guess(concat(start, hex(at % 3 ? 'E9' : 'FF 20'), rest)), encoding)
      assert.equal(guess(rest), encoding)
      assert.equal(guess(bytes.subarray(0, bytes.length - at)), encoding)
    }
  }
})

test('a byte that tells twins apart counts even if it comes late', () => {
  const words = 'χθες το βράδυ πήγαμε στην πόλη με τους φίλους μας'.split(' ')
  const filler = words.map((first) => words.map((second) => first + second).join(' ')).join('\n')
  for (const encoding of ['windows-1253', 'iso-8859-7']) {
    assert.equal(guess(encode(`${filler} Άρης`, encoding)), encoding)
  }
})

test('evidence is found after any length of ASCII, at any alignment', () => {
  const padding = new Uint8Array(200_000).fill(0x20)
  for (let shift = 0; shift < 8; shift++) {
    for (const encoding of ['koi8-r', 'iso-2022-jp']) {
      const text = encode(encoding === 'koi8-r' ? RUSSIAN : JAPANESE, encoding)
      assert.equal(guess(concat(padding.subarray(shift), text).subarray(shift % 3)), encoding)
    }
    const lone = concat(padding.subarray(0, 1000 + shift), hex('A3'), padding.subarray(0, 9))
    assert.equal(guess(lone), 'windows-1252')
  }
  assert.equal(guess(concat(hex('A9'), padding, encode(RUSSIAN, 'windows-1251'))), 'windows-1251')
})

test('UTF-16 and UTF-32 are found without a BOM, in any script', () => {
  const texts = ['Hi', 'Привет', 'こんにちは', '😀😁', 'भारत एक देश है', JAPANESE, CHINESE, KOREAN]
  for (const encoding of ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    for (const text of texts) assert.equal(guess(encode(text, encoding)), encoding, text)
    assert.equal(guess(encode(CHINESE, encoding).subarray(0, 31)), encoding)
  }
})

test('gb18030 is named only for text that GBK cannot hold', () => {
  assert.equal(guess(encode(CHINESE, 'gb18030')), 'gbk')
  assert.equal(guess(encode(`${CHINESE}😀`, 'gb18030')), 'gb18030')
})

test('data that is not text has no encoding', () => {
  const scrambled = Uint8Array.from(
    { length: 4096 },
    (_, at) => Math.imul(at * at, 0x9e3779b1) >>> 24,
  )
  const counting = Uint8Array.from({ length: 256 }, (_, at) => (at % 4 ? 0 : at / 4))
  const png = hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52')
  const pdf = concat(ascii('%PDF-1.4\n'.repeat(500)), scrambled)
  for (const bytes of [scrambled, counting, png, pdf, hex('00 01 02 03'), new Uint8Array(64)]) {
    assert.equal(guess(bytes), null)
  }
  assert.equal(guess(ascii('a string from C\0')), 'utf-8')
})

test('a guess is confident only if no other text comes close', () => {
  assert.equal(detectEncoding(encode(RUSSIAN, 'koi8-r')).confident, true)
  // Many encodings agree on this text.
  assert.equal(detectEncoding(encode('Schöne Grüße aus München', 'windows-1252')).confident, true)
  assert.equal(detectEncoding(hex('E0 E1')).confident, false)
})

test('among limits the guess, and its order breaks ties', () => {
  const german = encode('Schöne Grüße', 'windows-1252')
  assert.equal(guess(german, ['utf-8', 'windows-1252']), 'windows-1252')
  assert.equal(guess(german, ['iso-8859-2', 'windows-1252']), 'iso-8859-2')
  assert.equal(guess(german, ['koi8-r', 'iso-8859-15']), 'iso-8859-15')
  assert.equal(guess(german, ['utf-8', 'x-user-defined']), 'x-user-defined')
  assert.equal(guess(hex('5A 6F C3 AB'), ['windows-1252', 'utf-8']), 'utf-8')
  assert.equal(guess(hex('5A 6F C3 AB'), ['windows-1252']), 'windows-1252')
  assert.equal(guess(ascii('plain'), ['utf-16le', 'shift_jis', 'utf-8']), 'shift_jis')
  assert.equal(guess(encode(CHINESE, 'gbk'), ['big5', 'gb18030']), 'gb18030')
  assert.equal(guess(encode('あいう', 'utf-16be'), ['utf-16le', 'utf-16be']), 'utf-16be')
  assertReads('Schöne Grüße aus München', 'macintosh', ['windows-1252', 'macintosh'])
  assert.deepEqual(detectEncoding(german, { among: ['utf-8'] }), {
    encoding: 'utf-8',
    source: 'content',
    confident: false,
  })
})

test('fields between control characters are not UTF-16', () => {
  for (const separator of '\x01\x02\x03\x1c\x1d\x1e\x1f') {
    for (const row of ['F,N,9,Bob\n', '1,2,3,4\n', 'a,b,c,', ',a,b,c', 'M,Y,7,Zoë\n']) {
      for (const count of [1, 2, 200]) {
        const text = row.replace(/,/g, separator).repeat(count)
        assert.equal(guess(encode(text, 'utf-8')), 'utf-8', JSON.stringify(text))
      }
    }
  }
  assertReads('F\x01Köln\x0110\x01Alice\x01Zoë\x01N\n', 'windows-1252')
  assert.equal(guess(ascii('F\x04N\x049\x04Bob\n')), 'utf-8')
})

test('a word in UTF-16 is found though its bytes are ASCII and controls', () => {
  for (const encoding of ['utf-16le', 'utf-16be']) {
    for (const text of ['Привет', 'ありがとう。']) assertReads(text, encoding)
  }
})
