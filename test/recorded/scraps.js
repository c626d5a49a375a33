// Seeded scraps of real prose, in the charsets of their language.
import { encodeText } from 'web-encoding-polyfill/charsets'
import { proseOf } from '../../scripts/lib/prose.js'
import { pick } from '../fuzz/inputs.js'

export const SOURCES = Object.entries({
  eng: 'windows-1252 ibm037',
  fra: 'windows-1252 macintosh ibm850 ibm500',
  pol: 'windows-1250 ibm852',
  tur: 'windows-1254',
  vie: 'windows-1258',
  rus: 'windows-1251 koi8-r ibm866',
  ell_monotonic: 'windows-1253',
  heb: 'windows-1255',
  arb: 'windows-1256',
  tha: 'windows-874',
  jpn: 'shift_jis euc-jp iso-2022-jp',
  cmn_hans: 'gb18030',
  cmn_hant: 'big5',
  kor: 'euc-kr',
}).map(([language, names]) => ({ prose: proseOf(language), names: names.split(' ') }))

export const UNICODE = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'utf-32le']
const STRAYS = ['', '', '', ' 12 ', '7', '’s', '“', '…', '€', '°', '/', '\n', '\t', '\0', '\x1b[0m']

export function textOf({ prose }, draw, longest) {
  const start = draw(prose.length - longest)
  const text = prose.slice(start, start + 1 + draw(longest))
  const at = draw(text.length + 1)
  const amended = text.slice(0, at) + pick(draw, STRAYS) + text.slice(at)
  return draw(8) === 0 ? amended.toUpperCase() : amended
}

export const bytesOf = (text, charset) => encodeText(text, charset, { unmappable: 'replace' })

export function damaged(bytes, draw) {
  if (draw(6) === 0) bytes[draw(bytes.length)] = draw(256)
  return draw(6) === 0 ? bytes.subarray(0, -1) : bytes
}
