// Texts that are derived from a charset itself, so that a new charset needs no sample written.
import { decodeText, encodeText } from 'web-encoding-polyfill/charsets'

/** Plain letters, then what shifts or escapes in some charset, then a little of many scripts. */
const CANDIDATES = ['aZ', '+-~\\% \n', 'éß€', 'łő', 'Жя', 'Ωλ', 'אב', 'عب', 'กข', 'ԱբაბỆ', '─░']
  .concat(['あカ', 'ｱｲ', '中文國', '한글', '😀𠮷'])
  .map((group) => Array.from(group))

export const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte)

function survives(character, charset) {
  const bytes = encodeText(character, charset, { unmappable: () => '' })
  return decodeText(bytes, { charset, bom: 'strip' }) === character
}

/** A short text that goes in and out of ASCII, and starts with a plain letter. */
export function shortTextOf(charset) {
  const own = Array.from(decodeText(EVERY_BYTE, { charset, bom: 'keep' })).filter(
    (character) => character > '\xa0' && character !== '\ufffd',
  )
  const groups = [...CANDIDATES, own.filter((_, at) => at % 40 === 0)]
    .map((group) => group.filter((character) => survives(character, charset)))
    .filter((group) => group.length > 0)
  return groups.map((group, at) => group.join('') + (at % 3 === 2 ? 'a' : '')).join('')
}

/** `input` in chunks that end at each of `ends`, and the rest. */
export const cutAt = (input, ends) =>
  [0, ...ends].map((start, at) => input.slice(start, ends[at] ?? input.length))

export const upTo = (count) => Array.from({ length: count }, (_, at) => at)

/** `input` in two chunks at each position, and one element at a time. */
export const everyCutOf = (input) => [
  ...upTo(input.length + 1).map((at) => cutAt(input, [at])),
  cutAt(input, upTo(input.length)),
]

export const decodeChunks = (decoder, chunks) =>
  chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode()

export const encodeChunks = (encoder, chunks) => [
  ...chunks.map((chunk) => encoder.encode(chunk, { stream: true })),
  encoder.encode(),
]
