// The single-byte charsets beyond the Standard, by family. To add one, add its row and run
// `npm run tables:code-pages`. A row is the name, the title, the aliases, the source of the mapping
// (see code-page-sources.js), and any bytes for which we depart from that source.
//
// The aliases are those of IANA's registry, Windows' code page identifiers, IBM's CCSIDs, and the
// lists of ICU, Java, Python, MySQL, GNU iconv and iconv-lite.

/** IBM's tables for the PC exchange these three controls, which DOS and Windows leave in place. */
const ASCII_CONTROLS = { 0x1a: 0x1a, 0x1c: 0x1c, 0x7f: 0x7f }

/** IBM's chart has the kip sign here. Its table is older than that sign's code point. */
const KIP_SIGN = { 0xdf: 0x20ad }

/** IBM defines 808 as 866 with the euro in place of the currency sign. */
const EURO_AT_FD = { 0xfd: 0x20ac }

/** Apple's current table has the word joiner, where its first had the byte order mark. */
const WORD_JOINER = { 0xdb: 0x2060 }

/** IBM has private code points for these pieces of Arabic letters, so that every byte round-trips. */
// prettier-ignore
const IBM_GLYPHS = {
  0x83: 0xf8f6, 0x84: 0xf8f5, 0x85: 0xf8f4, 0x86: 0xf8f7,
  0xa1: 0xf8fa, 0xa2: 0xf8f9, 0xa3: 0xf8f8, 0xa5: 0xf8fb, 0xf6: 0xf8fc,
}

// prettier-ignore
export const CODE_PAGES = {
  dos: [
    ['ibm437', 'United States (DOS)', 'cp437 csPC8CodePage437', 'charmap:IBM437'],
    ['ibm720', 'Arabic (DOS, Microsoft)', 'cp720', 'python:cp720'],
    ['ibm737', 'Greek (DOS)', 'cp737', 'charmap:CP737'],
    ['ibm775', 'Baltic (DOS)', 'cp775 csPC775Baltic', 'charmap:CP775'],
    ['ibm808', 'Cyrillic with euro (DOS)', 'cp808', 'charmap:IBM866', EURO_AT_FD],
    ['ibm850', 'Western European (DOS)', 'cp850 csPC850Multilingual', 'charmap:IBM850'],
    ['ibm852', 'Central European (DOS)', 'cp852 csPCp852', 'charmap:IBM852'],
    ['ibm855', 'Serbian and Macedonian (DOS)', 'cp855 csPCp855', 'charmap:IBM855'],
    ['ibm856', 'Hebrew (DOS, IBM)', 'cp856', 'icu:ibm-856', ASCII_CONTROLS],
    ['ibm857', 'Turkish (DOS)', 'cp857', 'charmap:IBM857'],
    ['ibm858', 'Western European with euro (DOS)', 'cp858 PC-Multilingual-850+euro csPC858Multilingual', 'charmap:IBM858'],
    ['ibm860', 'Portuguese (DOS)', 'cp860', 'charmap:IBM860'],
    ['ibm861', 'Icelandic (DOS)', 'cp861 cp-is', 'charmap:IBM861'],
    ['ibm862', 'Hebrew (DOS)', 'cp862 csPC862LatinHebrew', 'charmap:IBM862'],
    ['ibm863', 'Canadian French (DOS)', 'cp863', 'charmap:IBM863'],
    ['ibm864', 'Arabic (DOS)', 'cp864', 'charmap:IBM864'],
    ['ibm865', 'Nordic (DOS)', 'cp865', 'charmap:IBM865'],
    ['ibm869', 'Modern Greek (DOS)', 'cp869 cp-gr', 'charmap:IBM869'],
    ['ibm922', 'Estonian (IBM)', 'cp922', 'icu:ibm-922'],
    ['ibm1046', 'Arabic (IBM)', 'cp1046', 'iconv:IBM1046', IBM_GLYPHS],
    ['ibm1124', 'Ukrainian (IBM)', 'cp1124', 'icu:ibm-1124'],
    ['ibm1125', 'Ukrainian (DOS)', 'cp1125 cp866u ruscii', 'icu:ibm-1125', ASCII_CONTROLS],
    ['ibm1129', 'Vietnamese (IBM)', 'cp1129', 'icu:ibm-1129'],
    ['ibm1133', 'Lao (IBM)', 'cp1133 ibm-cp1133', 'icu:ibm-1133', KIP_SIGN],
    ['ibm1161', 'Thai with euro (IBM)', 'cp1161', 'charmap:IBM1161', ASCII_CONTROLS],
    ['ibm1162', 'Thai with euro (IBM, as Windows)', 'cp1162', 'icu:ibm-1162'],
    ['ibm1163', 'Vietnamese with euro (IBM)', 'cp1163', 'charmap:IBM1163'],
  ],
  ebcdic: [
    ['ibm037', 'United States and Canada (EBCDIC)', 'cp037 ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-wt cs-ebcdic-cp-us cs-ebcdic-cp-ca cs-ebcdic-cp-nl cs-ebcdic-cp-wt', 'icu:ibm-37'],
    ['ibm273', 'German (EBCDIC)', 'cp273 20273 ebcdic-de', 'icu:ibm-273'],
    ['ibm277', 'Danish and Norwegian (EBCDIC)', 'cp277 20277 ebcdic-cp-dk ebcdic-cp-no ebcdic-dk', 'icu:ibm-277'],
    ['ibm278', 'Finnish and Swedish (EBCDIC)', 'cp278 20278 ebcdic-cp-fi ebcdic-cp-se ebcdic-sv', 'icu:ibm-278'],
    ['ibm280', 'Italian (EBCDIC)', 'cp280 20280 ebcdic-cp-it', 'icu:ibm-280'],
    ['ibm284', 'Spanish (EBCDIC)', 'cp284 20284 ebcdic-cp-es', 'icu:ibm-284'],
    ['ibm285', 'United Kingdom (EBCDIC)', 'cp285 20285 ebcdic-cp-gb ebcdic-gb', 'icu:ibm-285'],
    ['ibm297', 'French (EBCDIC)', 'cp297 20297 ebcdic-cp-fr', 'icu:ibm-297'],
    ['ibm500', 'International (EBCDIC)', 'cp500 ebcdic-cp-be ebcdic-cp-bh ebcdic-cp-ch 500v1', 'icu:ibm-500'],
    ['ibm871', 'Icelandic (EBCDIC)', 'cp871 20871 ebcdic-cp-is ebcdic-is', 'icu:ibm-871'],
    ['ibm875', 'Greek (EBCDIC)', 'cp875 ebcdic-greek', 'icu:ibm-875'],
    ['ibm1026', 'Turkish (EBCDIC)', 'cp1026', 'python:cp1026'],
    ['ibm1047', 'Open systems (EBCDIC)', 'cp1047', 'icu:ibm-1047'],
    ['ibm1047-s390', 'Open systems (EBCDIC, z/OS UNIX line ends)', 'IBM1047_LF', 'icu:ibm-1047-s390'],
    ['ibm1140', 'United States and Canada with euro (EBCDIC)', 'cp1140 ebcdic-us-37+euro ebcdic-us-037+euro', 'icu:ibm-1140'],
    ['ibm1141', 'German with euro (EBCDIC)', 'cp1141 ebcdic-de-273+euro', 'icu:ibm-1141'],
    ['ibm1142', 'Danish and Norwegian with euro (EBCDIC)', 'cp1142 ebcdic-dk-277+euro ebcdic-no-277+euro', 'icu:ibm-1142'],
    ['ibm1143', 'Finnish and Swedish with euro (EBCDIC)', 'cp1143 ebcdic-fi-278+euro ebcdic-se-278+euro', 'icu:ibm-1143'],
    ['ibm1144', 'Italian with euro (EBCDIC)', 'cp1144 ebcdic-it-280+euro', 'icu:ibm-1144'],
    ['ibm1145', 'Spanish with euro (EBCDIC)', 'cp1145 ebcdic-es-284+euro', 'icu:ibm-1145'],
    ['ibm1146', 'United Kingdom with euro (EBCDIC)', 'cp1146 ebcdic-gb-285+euro', 'icu:ibm-1146'],
    ['ibm1147', 'French with euro (EBCDIC)', 'cp1147 ebcdic-fr-297+euro ebcdic-fr-277+euro', 'icu:ibm-1147'],
    ['ibm1148', 'International with euro (EBCDIC)', 'cp1148 ebcdic-international-500+euro', 'icu:ibm-1148'],
    ['ibm1149', 'Icelandic with euro (EBCDIC)', 'cp1149 ebcdic-is-871+euro ebcdic-s-871+euro', 'icu:ibm-1149'],
  ],
  mac: [
    ['x-mac-ce', 'Central European (Mac)', '10029 1282 macce MacCentralEurope MacCentralEurRoman maccenteuro mac-latin2', 'python:mac_latin2'],
    ['x-mac-croatian', 'Croatian (Mac)', '10082 1284 MacCroatian', 'python:mac_croatian'],
    ['x-mac-greek', 'Greek (Mac)', '10006 1280 MacGreek macgr', 'python:mac_greek'],
    ['x-mac-icelandic', 'Icelandic (Mac)', '10079 1286 MacIceland MacIcelandic mac-is', 'python:mac_iceland'],
    ['x-mac-romanian', 'Romanian (Mac)', '10010 1285 MacRomania MacRomanian', 'python:mac_romanian'],
    ['x-mac-thai', 'Thai (Mac)', '10021 MacThai', 'java:x-MacThai', WORD_JOINER],
    ['x-mac-turkish', 'Turkish (Mac)', '10081 1281 MacTurkish mactr', 'python:mac_turkish'],
  ],
  regional: [
    ['armscii-8', 'Armenian (ARMSCII-8)', '', 'charmap:ARMSCII-8'],
    ['georgian-academy', 'Georgian (Academy)', '', 'charmap:GEORGIAN-ACADEMY'],
    ['georgian-ps', 'Georgian (Parliament)', '', 'charmap:GEORGIAN-PS'],
    ['hp-roman8', 'Western European (HP Roman-8)', 'roman8 r8 csHPRoman8 hp8 1051', 'charmap:HP-ROMAN8'],
    ['iso646-cn', 'Chinese Roman (ISO 646)', 'GB_1988-80 iso-ir-57 cn csISO57GB1988 csISO58GB1988', 'charmap:GB_1988-80'],
    ['iso646-jp', 'Japanese Roman (ISO 646)', 'JIS_C6220-1969-ro iso-ir-14 jp csISO14JISC6220ro', 'charmap:JIS_C6220-1969-RO'],
    ['koi8-t', 'Tajik (KOI8-T)', '', 'charmap:KOI8-T'],
    ['kz-1048', 'Kazakh (RK1048)', 'RK1048 STRK1048-2002 csKZ1048', 'charmap:RK1048'],
    ['mik', 'Bulgarian (MIK)', '', 'charmap:MIK'],
    ['ptcp154', 'Central Asian Cyrillic (PT154)', 'PT154 cp154 csPTCP154 Cyrillic-Asian', 'charmap:PT154'],
    ['tcvn', 'Vietnamese (TCVN 5712)', 'TCVN-5712 TCVN5712-1', 'charmap:TCVN5712-1'],
    ['viscii', 'Vietnamese (VISCII)', 'csVISCII VISCII1.1-1', 'charmap:VISCII'],
  ],
}
