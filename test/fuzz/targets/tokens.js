// The pieces that inputs are made of.
import { unitsOf } from '../inputs.js'

export const WORDS = ['a', 'Az 09', '\r\n', '+-&~\\<', '\0', '\x1b', '\x0e', '\x0f', '\x7f', '\x80']
  .concat(['café', 'Größe', 'żółć', 'мир', 'Ωμέγα', 'שלום', 'سلام', 'ไทย', 'Việt', 'e\u0301', '─░'])
  .concat([
    '“€½”',
    '¥‾−',
    '〜',
    'あカ',
    'ｶﾞﾊﾟｱ',
    '東京',
    '國',
    '髙丂',
    '한글',
    '갂',
    'Ê\u0304',
    'ê\u030c',
  ])
  .concat(['😀', '\u{200cc}', '\u{10ffff}', '\ud800', '\udfff', '\ue000', '\ue5e5', '\ue7c7'])
  .concat(['\ufeff', '\ufffd', '\ufffe', '\uffff', '\u07ff\u0800', '\u200b', 'ﬁ'])

export const BOMS = ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', '\xff\xfe\0\0', '\0\0\xfe\xff']

const JIS_SHIFTS = ['(B', '(J', '(I', '$B', '$@', '$(D'].map((name) => `\x1b${name}`)

/** Bytes that shift a decoder, or lie at the edge of a range, by the charsets that they matter to. */
const SIGNIFICANT_BYTES = [
  [/^(iso-2022-jp|cp5022)/, [...JIS_SHIFTS, '\x0e', '\x0f', '!!', '~~', '\n']],
  [/^iso-2022-kr/, ['\x1b$)C', '\x0e', '\x0f', '0!', '~~', '\n']],
  [/^utf-7/, ['+', '&', '-', '+/v8', '+2D0', '&2D3eAA-', '3gA', 'AGE', ',', '/']],
  [/^(utf|cesu)-8/, ['\xc0\x80', '\xe0\x9f', '\xed\xa0\xbd', '\xed\xb8\x80', '\xf4\x90\x80\x80']],
  [/^utf-(16|32)/, ['\0\xd8', '\xd8\0', '\xff\xdf', '\xdf\xff', '\0\0', '\0\x11', '\x11\0']],
  [/^gb/, ['\x81\x30', '\x84\x31\xa4\x39', '\x90\x30\x81\x30', '\xe3\x32\x9a\x35', '\xfe\x39']],
  [/^euc-?jp/, ['\x8e', '\x8f', '\x8f\xa2\xb7', '\xf5\xa1', '\xfe\xfe']],
  [/^big5/, ['\x88\x62', '\x88\xa5', '\x87\x40', '\xfe\xfe']],
]

export function bytesOfCharset({ encodeText }, charset) {
  const encoded = WORDS.map((word) =>
    encodeText(word, charset, { unmappable: () => '', bom: false }),
  )
  const significant = SIGNIFICANT_BYTES.find(([names]) => names.test(charset))?.[1] ?? []
  return [...encoded, ...significant, ...significant, ...BOMS, '\x81', '\xa1', '\xff']
    .map(unitsOf)
    .filter((token) => token.length > 0)
}

export const wordsOf = (list) => list.split(' ')

/** Phrases, each with charsets that it is found in. */
export const PHRASES = [
  ['Où est le café? ', 'windows-1252 macintosh ibm850 ibm037'],
  ['Größe;Straße 5;12,50\r\n', 'iso-8859-15 ibm437 ibm500'],
  ['Zażółć gęślą jaźń. ', 'windows-1250 iso-8859-2 ibm852'],
  ['Привет, это мой дом. ', 'windows-1251 koi8-r ibm866 ibm855'],
  ['Καλημέρα σας ', 'windows-1253 ibm737'],
  ['שלום עולם ', 'windows-1255'],
  ['สวัสดีครับ', 'windows-874'],
  ['今日は良い天気です。', 'shift_jis euc-jp iso-2022-jp'],
  ['我们的中文文件', 'gbk'],
  ['這是我們的檔案', 'big5'],
  ['안녕하세요 ', 'euc-kr iso-2022-kr'],
  ['Plain £1\n', 'utf-7 utf-16le utf-16be utf-32le utf-32be'],
].map(([text, charsets]) => ({ text, charsets: wordsOf(charsets) }))

export const LOCALES = wordsOf('ru pl ja zh-TW ko el en-US hr_HR.UTF-8')
