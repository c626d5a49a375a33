// Misreads UTF-8 with the tables of iconv-lite, so that ours are not checked against themselves.
import iconv from 'iconv-lite'

/** As on the web, a byte that the page lacks is the control of that number. */
function misreadAs(page) {
  const characters = Array.from({ length: 256 }, (_, byte) =>
    iconv.decode(Buffer.of(byte), page).replace('\ufffd', String.fromCharCode(byte)),
  )
  // That package's Mac Roman lacks Apple's logo.
  if (page === 'macintosh') characters[0xf0] = '\uf8ff'
  return (text) => Array.from(Buffer.from(text), (byte) => characters[byte]).join('')
}

const PAGES = 'latin1 windows-1252 windows-1250 windows-1251 macintosh cp437 cp850'.split(' ')

export const MISREADINGS = Object.fromEntries(PAGES.map((page) => [page, misreadAs(page)]))

const layers =
  (...pages) =>
  (text) =>
    pages.reduce((garbled, page) => MISREADINGS[page](garbled), text)

export const GARBLINGS = {
  ...MISREADINGS,
  ...Object.fromEntries(PAGES.map((page) => [`${page}, twice`, layers(page, page)])),
  ...Object.fromEntries(PAGES.map((page) => [`${page}, three times`, layers(page, page, page)])),
  'windows-1252, then macintosh': layers('windows-1252', 'macintosh'),
  'cp850, windows-1251, then latin1': layers('cp850', 'windows-1251', 'latin1'),
  'windows-1252, with spaces for no-break spaces': (text) =>
    MISREADINGS['windows-1252'](text).replaceAll('\xa0', ' '),
}
