// What other software calls the encodings, beyond the Standard's labels. The sources are IANA's
// registry, Windows' code page identifiers, IBM's CCSIDs, and the lists of Java, Python, MySQL and
// GNU iconv. Case and punctuation do not count, so each name stands once.

/**
 * By canonical name. A number is a code page, which also answers to "cp", "windows-" and the other
 * prefixes in names.ts. The number in a canonical name, as in "ibm437", need not be repeated.
 */
export const ALIASES: Readonly<Record<string, string>> = {
  'utf-8': '65001 1208 csUTF8 utf8mb3 utf8mb4 u8 utf',
  'utf-16': 'csUTF16 u16 UnicodeLittle x-UTF-16LE-BOM',
  'utf-16le': '1200 csUTF16LE ucs-2le UnicodeLittleUnmarked',
  'utf-16be': '1201 csUTF16BE ucs-2be UnicodeBigUnmarked',
  'utf-32': 'csUTF32 u32 utf-32le-bom',
  'utf-32le': '12000 csUTF32LE ucs-4le',
  'utf-32be': '12001 csUTF32BE ucs-4be',
  'us-ascii':
    '20127 367 646 ascii ascii7 ascii-8bit csASCII us ansi_x3.4 ansi_x3.4-1968 ansi_x3.4-1986 ' +
    'iso-ir-6 iso646-us iso_646.irv iso_646.irv:1991',
  'iso-8859-1': '28591 819 latin1 l1 csISOLatin1 iso-ir-100 iso_8859-1:1987 latin',
  'iso-8859-2': '28592 912',
  'iso-8859-3': '28593 913',
  'iso-8859-4': '28594 914',
  'iso-8859-5': '28595 915',
  'iso-8859-6': '28596 708 1089 arabic8',
  'iso-8859-7': '28597 813',
  'iso-8859-8': '28598 916 hebrew8',
  'iso-8859-8-i': '38598',
  'iso-8859-10': '28600',
  'iso-8859-13': '28603 921 csISO885913 latin7 l7 iso-ir-179 baltic',
  'iso-8859-14': '28604 csISO885914 latin8 l8 iso-ir-199 iso-celtic celtic celtic8',
  'iso-8859-15': '28605 923 csISO885915 latin9 latin0 csISOLatin0 iso-ir-203 iso8859_15_fdis',
  'iso-8859-16': '28606 csISO885916 latin10 l10 iso-ir-226',
  'koi8-r': '20866 878',
  'koi8-u': '21866 1168 csKOI8U',
  macintosh: '10000 MacRoman',
  'x-mac-cyrillic': '10007 10017 MacCyrillic MacUkraine MacUkrainian mac-uk ms-mac-cyrillic',
  'windows-874':
    '28601 csTIS620 tis620-0 tis620.2529-0 tis620.2529-1 tis620.2533 tis620.2533-0 iso-ir-166 ' +
    'thai thai8',
  'windows-1250': '5346 ms-ee',
  'windows-1251': '5347 ms-cyrl',
  'windows-1252': '5348 ms-ansi',
  'windows-1253': '5349 ms-greek',
  'windows-1254': '5350 28599 920 ms-turk turkish turkish8',
  'windows-1255': 'ms-hebr',
  'windows-1256': 'ms-arab',
  'windows-1257': '5353 WinBaltRim',
  gbk: '936 20936 51936 csGBK euc-cn cn-gb gb2312-1980 eucgb2312-cn gb13000',
  gb18030: '54936 csGB18030 gb18030-2000 gb18030-2005 gb18030-2022',
  big5: '950 951 big-five big5-tw big5hk big5hk-2001 hkscs csBig5HKSCS big5-hkscs-2001 ms950-hkscs',
  'euc-jp':
    '51932 20932 ujis eucjis eucjp-ms eucjp-win eucjp-open euc-jp-linux euc-jp-solaris ' +
    'Extended_UNIX_Code_Packed_Format_for_Japanese',
  'iso-2022-jp': '50220 50221 50222 jis jis_encoding csJISEncoding',
  shift_jis: '932 ms31j csWindows31J sjis-win sjis-open pck',
  'euc-kr': '949 51949 uhc ks_c_5601 ks_x_1001',
  ibm437: 'csPC8CodePage437',
  ibm775: 'csPC775Baltic',
  ibm850: 'csPC850Multilingual',
  ibm852: 'csPCp852',
  ibm855: 'csPCp855',
  ibm858: 'PC-Multilingual-850+euro',
  ibm861: 'cp-is',
  ibm862: 'csPC862LatinHebrew',
  ibm869: 'cp-gr',
}

/** ISO 10646 writes these big-endian, but files under such a name come in both orders. */
export const UCS_4_ALIASES = 'ucs-4 csUCS4 iso-10646-ucs-4'

/** Names that also ask for a byte order mark. */
export const ALIASES_WITH_BOM: Readonly<Record<string, string>> = {
  'utf-8': 'utf-8-sig utf-8-bom',
  'utf-16be': 'UnicodeBig',
  'utf-32be': 'utf-32be-bom',
}
