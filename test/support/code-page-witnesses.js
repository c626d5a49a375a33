// For each code page, the sources that it is checked against, none of which it was generated from.
// Each has the bytes on which it disagrees with us, under the reason why we do not follow it.
// "iconv-lite:" is that package. scripts/tables/code-page-sources.js reads the others.

const JAVA_NEL = { 'IBM has NEL here, which Java reads as LF': '15' }
const PC_CONTROLS = { "IBM's PC tables exchange three controls, and DOS does not": '1A 1C 7F' }
const OLD_APPLE = "Apple's current table has the euro and Greek omega, for ¤ and the ohm sign"

const byNumber = (numbers, witnessesOf) =>
  Object.fromEntries(numbers.split(' ').map((number) => [`ibm${number}`, witnessesOf(number)]))

export const WITNESSES = {
  ...byNumber('437 737 775 850 852 855 857 858 860 861 862 863 864 865 869', (number) => ({
    [`python:cp${number}`]: {},
  })),
  ibm720: {
    'iconv-lite:cp720': {},
    'icu:ibm-720': {
      ...PC_CONTROLS,
      "The page is Microsoft's, who reads its gaps as C1 controls": '80 81 84 86 8D 8E 8F 90',
    },
  },
  ibm808: { 'iconv-lite:cp808': {} },
  ibm856: {
    'java:cp856': {},
    'iconv-lite:cp856': { 'IBM has an overline and a bullet, for a macron and a dot': 'EE FA' },
  },
  ibm922: {
    'charmap:IBM922': {},
    'iconv-lite:cp922': { 'IBM has a macron, for an overline': 'AF' },
  },
  ibm1046: {
    'iconv-lite:cp1046': {
      'This is the letter zah, as in ISO-8859-6, and not one form of it': 'D8',
    },
  },
  ibm1124: { 'java:cp1124': {}, 'iconv-lite:cp1124': {} },
  ibm1125: {
    'python:cp1125': { 'IBM has ÷ and ±, where 866 has · and √': 'FA FB' },
    'iconv-lite:cp1125': { 'IBM has ÷ and ±, where 866 has · and √': 'FA FB' },
  },
  ibm1129: { 'java:cp1129': {}, 'iconv-lite:cp1129': {} },
  ibm1133: {
    'charmap:IBM1133': { 'The kip sign had no code point when the charmap was written': 'DF' },
    'iconv-lite:cp1133': { 'IBM has the no-break space at FF, and nothing at A0': 'A0 FF' },
  },
  ibm1161: { 'iconv-lite:cp1161': {} },
  ibm1162: { 'charmap:IBM1162': {}, 'iconv-lite:cp1162': {} },
  ibm1163: { 'iconv-lite:cp1163': {} },

  ...byNumber('037 273 277 280 284 297 500', (number) => ({
    [`charmap:IBM${number}`]: {},
    [`java:cp${number}`]: JAVA_NEL,
  })),
  ...byNumber('1140 1141 1142 1143 1144 1145 1146 1147 1148 1149', (number) => ({
    [`java:cp${number}`]: JAVA_NEL,
  })),
  ibm278: {
    'java:cp278': JAVA_NEL,
    'charmap:IBM278': { 'IBM has \\ and É the other way round': '71 E0' },
  },
  ibm285: {
    'java:cp285': JAVA_NEL,
    'charmap:IBM285': { 'IBM has a macron, for an overline': 'A1' },
  },
  ibm871: {
    'java:cp871': JAVA_NEL,
    'charmap:IBM871': { 'IBM has Þ and þ the other way round': '4A C0' },
  },
  ibm875: {
    'java:cp875': JAVA_NEL,
    'python:cp875': { 'IBM leaves these unassigned, and Windows reads SUB': 'DC E1 EC ED FC FD' },
  },
  ibm1026: {
    'java:cp1026': JAVA_NEL,
    'icu:ibm-1026': { 'IBM registered ª here, long before there was a lira sign': '9A' },
  },
  ibm1047: {
    'charmap:IBM1047': {},
    'java:cp1047': { "Java has z/OS UNIX's line ends, which are ibm1047-s390 here": '15 25' },
  },
  'ibm1047-s390': { 'java:cp1047': {} },

  'x-mac-ce': { 'icu:x-mac-ce': {}, 'iconv-lite:maccenteuro': {} },
  'x-mac-croatian': { 'java:MacCroatian': { [OLD_APPLE]: 'BD DB' } },
  'x-mac-greek': {
    'icu:x-mac-greek': {},
    'iconv-lite:macgreek': {
      "Apple's current table adds the euro, moves the soft hyphen, and has a middle dot":
        '9C AF FF',
    },
  },
  'x-mac-icelandic': { 'java:MacIceland': { [OLD_APPLE]: 'BD DB' } },
  'x-mac-romanian': {
    'java:MacRomania': {
      [OLD_APPLE]: 'BD DB',
      "Apple's current table has S and T with a comma, for those with a cedilla": 'AF BF DE DF',
    },
  },
  'x-mac-thai': {
    'iconv-lite:macthai': { "Apple's current table has the word joiner, for U+FEFF": 'DB' },
    'perl:MacThai': {
      'Perl leaves DEL out': '7F',
      "Apple's current table has two code points for each shifted mark, and its first has one":
        '83 84 85 86 87 88 89 8A 8B 8C 8F 92 93 94 95 96 97 98 99 9A 9B 9C',
    },
  },
  'x-mac-turkish': { 'icu:x-mac-turkish': {} },

  'armscii-8': { 'iconv-lite:armscii8': {} },
  'georgian-academy': { 'iconv-lite:georgianacademy': {} },
  'georgian-ps': { 'iconv-lite:georgianps': {} },
  'hp-roman8': {
    'python:hp_roman8': {},
    'icu:ibm-1051': {
      "The charset is HP's, and this is IBM's reading of it": 'A0 A9 AF B0 B3 F3 F6',
    },
  },
  'iso646-cn': { 'iconv-lite:iso646cn': {} },
  'iso646-jp': { 'iconv-lite:iso646jp': {} },
  'koi8-t': { 'python:koi8_t': {} },
  'kz-1048': { 'python:kz1048': {} },
  mik: { 'iconv-lite:mik': {} },
  ptcp154: { 'python:ptcp154': {} },
  tcvn: { 'iconv-lite:tcvn': {} },
  viscii: { 'perl:viscii': {}, 'iconv-lite:viscii': {} },
}
