// What the model knows: languages, the encodings that they come in, and how likely each is.

/**
 * A language's texts are named "CLDR locale:UDHR translation". Close languages share a model, and
 * the Western one serves the languages that have none of their own.
 */
export const LANGUAGES = {
  // src/detect/content/languages.ts counts on the places of the first two.
  english: 'en:eng',
  western: `fr:fra de:deu_1996 es:spa pt:por_BR it:ita nl:nld sv:swe da:dan fi:fin ca:cat
    ga:gle gd:gla af:afr`,
  french: 'fr:fra',
  german: 'de:deu_1996',
  spanish: 'es:spa gl:glg',
  portuguese: 'pt:por_BR pt-PT:por_PT',
  italian: 'it:ita',
  catalan: 'ca:cat',
  dutch: 'nl:nld af:afr',
  swedish: 'sv:swe',
  danish: 'da:dan no:nob',
  finnish: 'fi:fin',
  icelandic: 'is:isl fo:fao',
  albanian: 'sq:als',
  estonian: 'et:est',
  czech: 'cs:ces',
  slovak: 'sk:slk',
  polish: 'pl:pol',
  hungarian: 'hu:hun',
  croatian: 'hr:hrv sl:slv',
  romanian: 'ro:ron_2006',
  turkish: 'tr:tur',
  lithuanian: 'lt:lit',
  latvian: 'lv:lav',
  vietnamese: 'vi:vie',
  russian: 'ru:rus',
  ukrainian: 'uk:ukr be:bel',
  bulgarian: 'bg:bul',
  serbian: 'sr:srp_cyrl mk:mkd',
  greek: 'el:ell_monotonic',
  hebrew: 'he:heb',
  visualHebrew: 'he:heb',
  arabic: 'ar:arb fa:pes_1 ar:arb',
  thai: 'th:tha',
  // Only the rarer code pages have the letters of these.
  composedVietnamese: 'vi:vie',
  maltese: 'mt:mlt',
  esperanto: 'eo:epo',
  welsh: 'cy:cym',
  kazakh: 'kk:kaz',
  tajik: 'tg:tgk',
  armenian: 'hy:hye',
  georgian: 'ka:kat',
  lao: 'lo:lao',
}

/** The bits that a language starts behind the others of its encoding, for being rarer. */
export const RARITY = { icelandic: 5, albanian: 4, estonian: 2, catalan: 2, serbian: 3 }

/** These need fewer pairs, as nothing else looks like them. A pair must gain this many times more. */
export const THRIFT = {
  thai: 8,
  hebrew: 1.5,
  visualHebrew: 1.5,
  albanian: 2,
  greek: 1.3,
  vietnamese: 2.5,
  arabic: 2,
  serbian: 2,
  ukrainian: 1.5,
  bulgarian: 1.2,
  composedVietnamese: 60,
  maltese: 8,
  esperanto: 8,
  welsh: 8,
  kazakh: 20,
  tajik: 20,
  armenian: 40,
  georgian: 40,
  lao: 40,
}

const WESTERN = `english western french german spanish portuguese italian catalan dutch swedish
  danish finnish icelandic albanian estonian`
const CENTRAL = 'czech slovak polish hungarian croatian romanian german'
const BALTIC = 'lithuanian latvian estonian'
const BALTIC_RIM = `${BALTIC} polish`
const HEBREW = 'visualHebrew hebrew'
const CYRILLIC = 'russian ukrainian bulgarian serbian'

/** Each candidate's handicap in bits, which is our estimate of how rare it is, and its languages. */
export const CANDIDATES = {
  'windows-1252': [0, WESTERN],
  'windows-1251': [4, CYRILLIC],
  'windows-1250': [4, CENTRAL],
  'iso-8859-2': [5, CENTRAL],
  'iso-8859-15': [6, WESTERN],
  'windows-1254': [4, 'turkish'],
  'windows-1258': [7, 'vietnamese'],
  'windows-1257': [6, BALTIC_RIM],
  'iso-8859-13': [8, BALTIC_RIM],
  'iso-8859-4': [9, BALTIC],
  'koi8-r': [6, 'russian bulgarian'],
  'koi8-u': [7, 'ukrainian russian'],
  'x-mac-cyrillic': [8, CYRILLIC],
  'iso-8859-5': [8, CYRILLIC],
  ibm866: [7, 'russian ukrainian bulgarian'],
  'windows-1253': [5, 'greek'],
  'iso-8859-7': [6, 'greek'],
  'windows-1255': [6, 'hebrew'],
  'iso-8859-8': [7, HEBREW],
  'windows-1256': [5, 'arabic'],
  'iso-8859-6': [8, 'arabic'],
  'windows-874': [6, 'thai'],
  macintosh: [6, WESTERN],
  ibm850: [6, WESTERN],
  ibm858: [7, WESTERN],
  ibm437: [7, WESTERN],
  ibm852: [8, CENTRAL],
  ibm857: [9, 'turkish'],
  ibm775: [10, BALTIC_RIM],
  ibm737: [9, 'greek'],
  ibm855: [10, CYRILLIC],
  ibm037: [0, WESTERN],
  ibm500: [1, WESTERN],
}

/**
 * The same for pages that a guess gives only if the caller asks for them. Text that one of them
 * explains as well gets no confident guess. EBCDIC's pages are handicapped only against each other.
 */
export const RIVALS = {
  'iso-8859-16': [9, 'romanian polish'],
  'iso-8859-10': [13, `icelandic ${BALTIC}`],
  'iso-8859-3': [13, 'maltese esperanto turkish'],
  'iso-8859-14': [13, 'welsh'],
  'x-mac-ce': [11, `${CENTRAL} ${BALTIC}`],
  'x-mac-croatian': [13, 'croatian'],
  'x-mac-icelandic': [11, 'icelandic'],
  'x-mac-romanian': [13, 'romanian'],
  'x-mac-turkish': [12, 'turkish'],
  'x-mac-greek': [12, 'greek'],
  ibm860: [12, 'portuguese'],
  ibm861: [11, 'icelandic'],
  ibm863: [13, 'french'],
  ibm865: [11, 'danish'],
  ibm862: [11, HEBREW],
  ibm869: [12, 'greek'],
  ibm720: [11, 'arabic'],
  ibm1125: [11, 'ukrainian'],
  mik: [12, 'bulgarian'],
  'hp-roman8': [14, WESTERN],
  'kz-1048': [11, 'kazakh'],
  'armscii-8': [13, 'armenian'],
  'georgian-ps': [13, 'georgian'],
  viscii: [12, 'composedVietnamese'],
  ibm1140: [4, WESTERN],
  ibm1148: [5, WESTERN],
  ibm1047: [4, WESTERN],
  ibm273: [4, 'german'],
  ibm277: [5, 'danish'],
  ibm278: [5, 'swedish finnish'],
  ibm284: [5, 'spanish'],
  ibm297: [5, 'french'],
  ibm875: [6, 'greek'],
}

/** The pages whose characters the model numbers. The last few bring letters of its languages. */
export const PAGES = [...Object.keys({ ...CANDIDATES, ...RIVALS }), 'ibm1133', 'koi8-t']

export const EAST_ASIAN = {
  japanese: 'ja:jpn',
  simplified: 'zh:cmn_hans',
  traditional: 'zh-Hant:cmn_hant',
  korean: 'ko:kor',
}
