// The Standard's legacy encodings, and the two subsets of windows-1252 that it has only as labels.
// The aliases are those of IANA's registry, Windows' code page identifiers, IBM's CCSIDs, and the
// lists of Java, Python, MySQL and GNU iconv.
import { findDecoder } from '../../api/find-decoder.js'
import { requireEncoder } from '../../api/find-encoder.js'
import { findRegistered } from '../../encodings/driver/registry.js'
import { type Charset, defineCharset } from '../definition.js'
import { defineCodePage, latin1Table } from './code-page.js'
import { withWebLabels } from './web-labels.js'

type Row = readonly [name: string, title: string, aliases: string]

const SINGLE_BYTE: Row[] = [
  ['ibm866', 'Cyrillic (DOS)', ''],
  ['iso-8859-2', 'Central European (ISO)', '28592 912'],
  ['iso-8859-3', 'South European (ISO)', '28593 913'],
  ['iso-8859-4', 'North European (ISO)', '28594 914'],
  ['iso-8859-5', 'Cyrillic (ISO)', '28595 915'],
  ['iso-8859-6', 'Arabic (ISO)', '28596 708 1089 arabic8'],
  ['iso-8859-7', 'Greek (ISO)', '28597 813'],
  ['iso-8859-8', 'Hebrew (ISO, visual order)', '28598 916 hebrew8'],
  ['iso-8859-8-i', 'Hebrew (ISO, logical order)', '38598'],
  ['iso-8859-10', 'Nordic (ISO)', '28600'],
  ['iso-8859-13', 'Baltic (ISO)', '28603 921 csISO885913 latin7 l7 iso-ir-179 baltic'],
  [
    'iso-8859-14',
    'Celtic (ISO)',
    '28604 csISO885914 latin8 l8 iso-ir-199 iso-celtic celtic celtic8',
  ],
  [
    'iso-8859-15',
    'Western European with euro (ISO)',
    '28605 923 csISO885915 latin9 latin0 csISOLatin0 iso-ir-203 iso8859_15_fdis',
  ],
  ['iso-8859-16', 'South-Eastern European (ISO)', '28606 csISO885916 latin10 l10 iso-ir-226'],
  ['koi8-r', 'Russian (KOI8-R)', '20866 878'],
  ['koi8-u', 'Ukrainian (KOI8-U)', '21866 1168 csKOI8U'],
  ['macintosh', 'Western European (Mac)', '10000 MacRoman'],
  [
    'windows-874',
    'Thai (Windows)',
    '874 28601 csTIS620 tis620-0 tis620.2529-0 tis620.2529-1 tis620.2533 tis620.2533-0 ' +
      'iso-ir-166 thai thai8',
  ],
  ['windows-1250', 'Central European (Windows)', '5346 ms-ee'],
  ['windows-1251', 'Cyrillic (Windows)', '5347 ms-cyrl'],
  ['windows-1252', 'Western European (Windows)', '5348 ms-ansi x-ansi'],
  ['windows-1253', 'Greek (Windows)', '5349 ms-greek'],
  ['windows-1254', 'Turkish (Windows)', '5350 28599 920 ecma-128 ms-turk turkish turkish8'],
  ['windows-1255', 'Hebrew (Windows)', '5351 9447 ms-hebr'],
  ['windows-1256', 'Arabic (Windows)', '5352 9448 ms-arab'],
  ['windows-1257', 'Baltic (Windows)', '5353 9449 WinBaltRim'],
  ['windows-1258', 'Vietnamese (Windows)', '5354'],
  [
    'x-mac-cyrillic',
    'Cyrillic (Mac)',
    '10007 10017 MacCyrillic MacUkraine MacUkrainian mac-uk maccy ms-mac-cyrillic',
  ],
  ['x-user-defined', 'User-defined', ''],
]

const MULTI_BYTE: Row[] = [
  [
    'gbk',
    'Simplified Chinese (GBK)',
    '936 20936 51936 csGBK euc-cn cn-gb gb2312-1980 eucgb2312-cn gb13000',
  ],
  ['gb18030', 'Chinese (GB 18030)', '54936 csGB18030 gb18030-2000 gb18030-2005 gb18030-2022'],
  ['big5', 'Traditional Chinese (Big5)', '950 big-five big5-tw'],
  [
    'euc-jp',
    'Japanese (EUC-JP)',
    '51932 20932 csCP51932 x-euc ujis eucjis euc-jp-linux ' +
      'Extended_UNIX_Code_Packed_Format_for_Japanese',
  ],
  [
    'shift_jis',
    'Japanese (Shift_JIS, Windows)',
    '932 943 ibm-943c cp943c ms31j csWindows31J sjis-win sjis-open pck',
  ],
  ['euc-kr', 'Korean (EUC-KR, Windows)', '949 20949 51949 uhc ks_c_5601 ks_x_1001'],
]

const ISO_2022_JP: Row = ['iso-2022-jp', 'Japanese (ISO-2022-JP)', 'jis jis_encoding csJISEncoding']

const ASCII: Row = [
  'us-ascii',
  'US-ASCII',
  '20127 367 646 ascii ascii7 ascii-8bit csASCII us ansi_x3.4 ansi_x3.4-1968 ' +
    'ansi_x3.4-1986 iso-ir-6 iso646-us iso_646.irv iso_646.irv:1991',
]

const LATIN_1: Row = [
  'iso-8859-1',
  'Western European (ISO)',
  '28591 819 latin1 l1 csISOLatin1 iso-ir-100 iso_8859-1:1987 latin',
]

const BINARY: Row = ['binary', 'Bytes as code points', '']

const ofTheStandard = ({ 0: name, 1: title, 2: aliases }: Row): Charset =>
  defineCharset({
    name,
    title,
    family: 'standard',
    aliases: withWebLabels(name, aliases),
    decoder: () => findDecoder(name)!,
    encoder: () => requireEncoder(name),
  })

const singleByte = (row: Row): Charset => ({ ...ofTheStandard(row), isSingleByte: true })

const multiByte = (row: Row): Charset => ({
  ...ofTheStandard(row),
  missingImport: () => (findRegistered(row[0]) ? undefined : `encodings/${row[0]}`),
})

/** Each of the first `count` bytes is the code point of the same value. */
const isomorphic = ({ 0: name, 1: title, 2: aliases }: Row, count: number): Charset =>
  defineCodePage('standard', { name, title, aliases }, () => latin1Table().fill(0xfffd, count))

export const standardCharsets = (): Charset[] =>
  SINGLE_BYTE.map(singleByte).concat(MULTI_BYTE.map(multiByte), [
    { ...multiByte(ISO_2022_JP), keepsAscii: false },
    // Text under these two names so often has Windows' quotes and dashes that the web reads it so.
    { ...isomorphic(ASCII, 0x80), readsAs: 'windows-1252' },
    { ...isomorphic(LATIN_1, 0x100), readsAs: 'windows-1252' },
    { ...isomorphic(BINARY, 0x100), isRawBytes: true },
  ])
