// Reads the legacy multi-byte pages, in which each <span> holds one byte sequence.
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { DECODE_ONLY_SEQUENCES, ONE_WAY_CHARACTERS } from '../exclusions.js'

// The pages of errors do not say what their spans decode to. This is what the Standard's steps
// give, span by span, with "?" for U+FFFD.
const DECODED_ERRORS = {
  'big5_errors.html': '? 奏? 垂? ? 奏? ?1 ? ?',
  'eucjp_errors.html': '? 圧? 旭? ? 圧? ? 圧? ?1 ? ? ?',
  'euckr_errors.html': '? 갠? 같? ? 갠? ?1 ? ?[',
  'iso2022jp_errors.html': '?$ByV ? ? ?? ? ? ?eyV ?$eyV',
  'sjis_errors.html': '? 佖? 洄? ? ? ? 洄? ? ? ?',
}

function errorVectors(file, spans) {
  const texts = DECODED_ERRORS[basename(file)]?.replaceAll('?', '\ufffd').split(' ')
  if (texts?.length !== spans.length) throw new Error('DECODED_ERRORS does not match this page')
  return spans.map(({ bytes }, at) => ({ bytes, decoded: texts[at] }))
}

function characterVectors(file, spans) {
  const oneWay = ONE_WAY_CHARACTERS.filter(({ files }) => files.test(file))
  const decodesAs = Object.assign({}, ...oneWay.map((entry) => entry.decodesAs))
  const decodeOnly = DECODE_ONLY_SEQUENCES.filter(({ files }) => files.test(file))
  return spans.map(({ attributes, bytes }) => {
    const character = String.fromCodePoint(parseInt(/data-cp="(\w+)"/.exec(attributes)[1], 16))
    const isEncodable = !decodeOnly.some(({ includes }) => includes(bytes))
    return { bytes, character, decoded: decodesAs[character] ?? character, isEncodable }
  })
}

/** What own/vectors.window.js checks. `toBytes` makes an array of the window's realm. */
export function readVectorPage(copy, file, toBytes) {
  const bytes = readFileSync(join(copy, file))
  const markup = bytes.toString('latin1')
  const spans = Array.from(markup.matchAll(/<span([^>]*)>(.*?)<\/span>/gs), (match) => ({
    attributes: match[1],
    bytes: toBytes(Buffer.from(match[2], 'latin1')),
  }))
  const hasErrors = file.endsWith('_errors.html')
  return {
    label: /<meta charset="?([\w-]+)/.exec(markup)[1],
    bytes: toBytes(bytes),
    vectors: hasErrors ? errorVectors(file, spans) : characterVectors(file, spans),
    hasErrors,
    isUnderAlias: basename(file).includes('_chars-'),
  }
}
