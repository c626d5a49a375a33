// Reads bytes as people paste them from code, logs and URLs.
import { encodeText, fromBase64Loose, fromHexLoose, fromPercent } from '../shared/library.js'

/** Spaces take the place of what is skipped, so that an error's position stays true. */
const blank = (text) => ' '.repeat(text.length)

const malformed = (cause, position) => Object.assign(new SyntaxError(cause), { position })

/** A list from source code, such as `{ 0x48, 0x9 }`, becomes plain pairs of digits. */
export const withoutListSyntax = (text) =>
  text.replace(/\b0x([\da-f])\b/gi, ' 0$1').replace(/^\s*<Buffer|>\s*$|\b0x|[,;[\]{}()]/gi, blank)

const readDecimal = (text) =>
  Uint8Array.from(text.matchAll(/[^\s,;[\]{}()]+/g), ({ 0: word, index }) => {
    // Java's bytes are signed.
    if (/^-?\d+$/.test(word) && word >= -128 && word <= 255) return Number(word)
    throw malformed('a byte is a number from 0 to 255', index + Math.max(0, word.search(/\D/)))
  })

const DATA_URL_START = /^\s*data:[^,]*;base64,/i

/** Reads each match of `escape` with `toBytes`, and the text between them as UTF-8. */
function unescaped(text, escape, toBytes) {
  const parts = []
  let start = 0
  for (const match of text.matchAll(escape)) {
    parts.push(encodeText(text.slice(start, match.index), 'utf-8'), toBytes(match))
    start = match.index + match[0].length
  }
  parts.push(encodeText(text.slice(start), 'utf-8'))
  return Uint8Array.from(parts.flatMap((part) => [...part]))
}

const NAMED_ESCAPES = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  '"': 34,
  "'": 39,
  '\\': 92,
}

function readBackslashEscapes(text) {
  const [, opening = '', , body = text] = /^(\s*[b$]?(['"]))([^]*)\2\s*$/.exec(text) ?? []
  const escape = /\\(?:x([\da-fA-F]{2})|([0-3][0-7]{2}|[0-7]{1,2})|([^]?))/g
  return unescaped(body, escape, ({ 1: hex, 2: octal, 3: name, index }) => {
    if (hex || octal) return [hex ? parseInt(hex, 16) : parseInt(octal, 8)]
    if (name in NAMED_ESCAPES) return [NAMED_ESCAPES[name]]
    throw malformed(
      'a backslash must start the escape of one byte, such as \\xE9',
      opening.length + index,
    )
  })
}

const readPercentEscapes = (text) =>
  unescaped(text, /(?:%[\da-f]{2})+|%/gi, ({ 0: run, index }) => {
    if (run === '%') throw malformed('it needs two hex digits after it', index)
    return fromPercent(run)
  })

const READERS = {
  hex: (text) => fromHexLoose(withoutListSyntax(text)),
  decimal: readDecimal,
  base64: (text) => fromBase64Loose(text.replace(DATA_URL_START, blank)),
  percent: readPercentEscapes,
  backslash: readBackslashEscapes,
}

/** Throws a SyntaxError that gives the cause, and has a `position`. */
export const readPasted = (text, format) => READERS[format](text.replace(/[\r\n]+$/, ''))
