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
}

/** The bits that a language starts behind the others of its encoding, for being rarer. */
export const RARITY = { icelandic: 5, albanian: 4, estonian: 2, catalan: 2, serbian: 3 }

/** These need fewer pairs, as nothing else looks like them. A pair must gain this many times more. */
export const THRIFT = {
  thai: 5,
  vietnamese: 2.5,
  arabic: 2,
  serbian: 2,
  ukrainian: 1.5,
  bulgarian: 1.2,
}

const WESTERN = `english western french german spanish portuguese italian catalan dutch swedish
  danish finnish icelandic albanian estonian`
const CENTRAL = 'czech slovak polish hungarian croatian romanian german'
const BALTIC = 'lithuanian latvian estonian'
const CYRILLIC = 'russian ukrainian bulgarian serbian'

/** The handicap of an encoding that is a candidate only when `among` names it. */
export const ON_REQUEST = 80

/** Each encoding's handicap in bits, which is our estimate of how rare it is, and its languages. */
export const SINGLE_BYTE = {
  'windows-1252': [0, WESTERN],
  'iso-8859-15': [ON_REQUEST, WESTERN],
  'windows-1254': [4, 'turkish'],
  'windows-1258': [7, 'vietnamese'],
  'windows-1250': [4, CENTRAL],
  'iso-8859-2': [5, CENTRAL],
  'iso-8859-16': [ON_REQUEST, CENTRAL],
  'windows-1257': [6, BALTIC],
  'iso-8859-13': [8, BALTIC],
  'iso-8859-4': [9, BALTIC],
  'iso-8859-10': [ON_REQUEST, `western icelandic ${BALTIC}`],
  'iso-8859-3': [ON_REQUEST, 'western turkish'],
  'iso-8859-14': [ON_REQUEST, 'western'],
  macintosh: [ON_REQUEST, WESTERN],
  'windows-1251': [4, CYRILLIC],
  'x-mac-cyrillic': [8, CYRILLIC],
  'iso-8859-5': [8, CYRILLIC],
  ibm866: [8, 'russian ukrainian bulgarian'],
  'koi8-r': [6, 'russian bulgarian'],
  'koi8-u': [7, 'ukrainian russian'],
  'windows-1253': [5, 'greek'],
  'iso-8859-7': [6, 'greek'],
  'windows-1255': [6, 'hebrew'],
  'iso-8859-8': [7, 'visualHebrew hebrew'],
  'windows-1256': [5, 'arabic'],
  'iso-8859-6': [8, 'arabic'],
  'windows-874': [6, 'thai'],
}

export const EAST_ASIAN = {
  japanese: 'ja:jpn',
  simplified: 'zh:cmn_hans',
  traditional: 'zh-Hant:cmn_hant',
  korean: 'ko:kor',
}
