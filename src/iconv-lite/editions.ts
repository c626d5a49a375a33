// Where iconv-lite means something else by a name than the library does. These facts come from comparing
// the two, as test/node/iconv-lite-sweep.test.js does.

/** For each encoding, the names that the library lacks, or has for another. */
export const OWN_NAMES: Record<string, string> = {
  'iso-8859-9': 'iso88599 28599 cp28599 latin5 l5 csisolatin5 isoir148 turkish turkish8',
  'iso-8859-11': 'iso885911 28601 cp28601 thai thai8',
  'tis-620': 'tis620 tis6200 tis62025291 tis62025330 isoir166',
  'iso-8859-8': 'iso88598i',
  'koi8-ru': 'koi8ru',
  'mac-ukraine': 'macukraine',
  cp950: '950 cp950 ms950 windows950',
  cp936: '936 cp936 ms936 windows936 gb2312 gb231280 gb23121980 csgb2312 csiso58gb231280 euccn',
  gb18030: 'chinese',
  'big5-hkscs': 'big5 cnbig5 csbig5 xxbig5',
  'hp-roman8': 'ibm1051 xroman8',
  'utf-16le': 'ucs2',
  'utf-32': 'ucs4',
  base64: 'base64',
  hex: 'hex',
}

/**
 * Each single-byte edition, as a charset of the library and the bytes that differ from it, in hex.
 * "db:a4" gives a byte its character, "80-9f:80" counts up, and "81" alone is unassigned.
 */
export const SINGLE_BYTE_EDITIONS: Record<string, readonly [charset: string, changes: string]> = {
  'us-ascii': ['binary', '80-ff'],
  'iso-8859-1': ['binary', ''],
  'iso-8859-9': ['windows-1254', '80-9f:80'],
  'iso-8859-11': ['windows-874', '80-9f:80'],
  'tis-620': ['windows-874', '80-a0'],
  'windows-874': ['windows-874', '81-84 86-90 98-9f'],
  'windows-1250': ['windows-1250', '81 83 88 90 98'],
  'windows-1251': ['windows-1251', '98'],
  'windows-1252': ['windows-1252', '81 8d 8f 90 9d'],
  'windows-1253': ['windows-1253', '81 88 8a 8c-90 98 9a 9c-9f'],
  'windows-1254': ['windows-1254', '81 8d-90 9d 9e'],
  'windows-1255': ['windows-1255', '81 8a 8c-90 9a 9c-9f'],
  'windows-1257': ['windows-1257', '81 83 88 8a 8c 90 98 9a 9c 9f'],
  'windows-1258': ['windows-1258', '81 8a 8d-90 9a 9d 9e'],
  'koi8-u': ['koi8-u', 'ae:255d be:256c'],
  'koi8-ru': ['koi8-u', ''],
  ibm856: ['ibm856', 'ee:af fa:b7'],
  ibm922: ['ibm922', 'af:203e'],
  ibm1046: [
    'ibm1046',
    '83:f8f6 84:f8f5 85:f8f4 86:f8f7 a1:f8fa a2:f8f9 a3:f8f8 a5:f8fb d8:fec7 f6:f8fc',
  ],
  ibm1125: ['ibm1125', 'fa:b7 fb:221a'],
  ibm1133: ['ibm1133', 'a0:a0 ff'],
  // Apple's pages from before the euro.
  macintosh: ['macintosh', 'bd:2126 db:a4 f0'],
  'x-mac-cyrillic': ['x-mac-cyrillic', 'a2:a2 b6:2202 ff:a4'],
  'mac-ukraine': ['x-mac-cyrillic', 'ff:a4'],
  'x-mac-croatian': ['x-mac-croatian', 'bd:2126 d8 db:a4'],
  'x-mac-greek': ['x-mac-greek', '9c:ad af:387 ff'],
  'x-mac-icelandic': ['x-mac-icelandic', 'bd:2126 db:a4 f0'],
  'x-mac-romanian': ['x-mac-romanian', 'af:15e bd:2126 bf:15f db:a4 de-df:162 f0'],
  'x-mac-thai': ['x-mac-thai', 'db:feff'],
  'x-mac-turkish': ['x-mac-turkish', 'bd:2126 f0 f5'],
}
