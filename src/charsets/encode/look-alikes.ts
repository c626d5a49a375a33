// Characters that can stand for one another, for `unmappable: 'closest'`.
import { once } from '../../support/once.js'

/** Each row is some characters, then what may replace any of them, best first. */
const ROWS = [
  // JIS and Windows map the same Japanese characters to different code points.
  ['\u301c\u223c', '\uff5e', '~'], // wave dash
  ['\uff5e', '\u301c', '~'],
  ['\u2016', '\u2225', '||'], // double vertical line
  ['\u2225', '\u2016', '||'],
  ['\u2212', '\uff0d', '-'], // minus sign
  ['\u2014', '\u2015', '-'], // em dash
  ['\u2015', '\u2014', '-'],
  ['¢', '\uffe0'],
  ['£', '\uffe1'],
  ['¬', '\uffe2'],
  ['\u203e¯', '\uffe3'], // overline
  ['¦', '\uffe4', '|'],
  ['¥', '\uffe5'],
  ['\u20a9', '\uffe6'], // won sign
  ['·\u2022\u2219\u30fb', '·', '\u30fb', '\u2022', '*'], // middle dots and the bullet

  ['‘’‚‛′´ʹʻʼ', "'"],
  ['“”„‟″«»', '"'],
  ['‹', '<'],
  ['›', '>'],
  ['\u2010\u2011\u2012\u2013\u2043', '-'], // hyphens and short dashes
  ['…', '...'],
  ['\u2044\u2215', '/'],
  ['×', 'x'],
  ['%', '\u066a'], // the Arabic percent sign of code page 864
  ['\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000', ' '],
  ['\u2028\u2029', '\n'],
  ['\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff', ''], // characters that do not show

  // Romanian's commas below were long written as cedillas.
  ['Ș', 'Ş', 'S'],
  ['ș', 'ş', 's'],
  ['Ț', 'Ţ', 'T'],
  ['ț', 'ţ', 't'],
  ['\u03bc', '\xb5'], // mu and the micro sign

  // The Russian code pages lack letters that other Cyrillic alphabets have. Their writers made do
  // with the Latin letter of the same shape, or the nearest Russian one.
  ['\u0406\u04c0', 'I'],
  ['\u0456', 'i'],
  ['\u0408', 'J'],
  ['\u0458', 'j'],
  ['\u0405', 'S'],
  ['\u0455', 's'],
  ['\u04ba', 'H'],
  ['\u04bb', 'h'],
  ['\u04ae', 'Y'],
  ['\u04af', 'y'],
  ['Ґ', 'Г'],
  ['ґ', 'г'],
  ['Є', '\u0415'],
  ['є', '\u0435'],
  // Likewise, Persian's yeh and keheh were written as Arabic's yeh and kaf.
  ['\u06cc', '\u064a'],
  ['\u06a9', '\u0643'],

  // Letters that Unicode does not decompose.
  ['ĐÐ', 'Đ', 'Ð', 'D'],
  ['đð', 'd'],
  ['Ħ', 'H'],
  ['ħ', 'h'],
  ['ı', 'i'],
  ['Ł', 'L'],
  ['ł', 'l'],
  ['Ø', 'O'],
  ['ø', 'o'],
  ['Ŧ', 'T'],
  ['ŧ', 't'],
  ['Æ', 'AE'],
  ['æ', 'ae'],
  ['Œ', 'OE'],
  ['œ', 'oe'],
  ['Þ', 'Th'],
  ['þ', 'th'],
  ['ẞ', 'SS'],
  ['ß', 'ss'],
]

const byCharacter = /* @__PURE__ */ once(() => {
  const lookAlikes = new Map<string, string[]>()
  for (const row of ROWS) for (const character of row[0]) lookAlikes.set(character, row.slice(1))
  return lookAlikes
})

export const lookAlikesOf = (character: string): string[] => byCharacter().get(character) ?? []

/** The letter under each accented one from U+00C0 to U+017F, or a space. */
const BARE_LETTERS =
  'AAAAAA CEEEEIIII NOOOOO  UUUUY  aaaaaa ceeeeiiii nooooo  uuuuy y' +
  'AaAaAaCcCcCcCcDd  EeEeEeEeEeGgGgGgGgHh  IiIiIiIiI   JjKk LlLlLl ' +
  '   NnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTt  UuUuUuUuUuUuWwYyYZzZzZz '

/** For the commonest accented letters, on an engine that cannot decompose them. */
export const bareLetterOf = (character: string): string | undefined =>
  BARE_LETTERS[character.charCodeAt(0) - 0xc0]?.trim() || undefined

/** Common signs that have no look-alike are spelled out. */
const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '¢': 'c',
  '©': '(C)',
  '®': '(R)',
  '±': '+/-',
  '÷': '/',
  µ: 'u',
  // The spaces keep "1½" from reading as eleven halves.
  '¼': ' 1/4 ',
  '½': ' 1/2 ',
  '¾': ' 3/4 ',
  '←': '<-',
  '→': '->',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
}

export const spellingOf = (sign: string): string | undefined => SPELLINGS[sign]
