// Ranks the other encodings that the bytes could be in, by detecting again without each winner.
import { ALL, bomLength, isStandard } from '../shared/encodings.js'
import { detectEncoding } from '../shared/library.js'
import { openDecoder } from './decoder.js'

const MOST_READINGS = 6
const SAMPLE_BYTES = 8 * 1024
const LEAD_IN = 16
const EXCERPT_LENGTH = 72

/** The commonest wrong reading of anything, so it is always shown. */
const USUAL_DEFAULT = 'windows-1252'
/** So rarely used that they would only crowd out likelier encodings. */
const RARE = /^iso-8859-(3|8-i|10|14|16)$|^x-user-defined$/
// The detector favours the first name.
const CANDIDATES = [USUAL_DEFAULT, ...ALL.filter((name) => isStandard(name) && !RARE.test(name))]

/** The first byte that encodings disagree about: a high byte, NUL or an escape. */
function firstTelling(bytes) {
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte >= 0x80 || byte === 0 || byte === 0x1b) return at
  }
  return -1
}

function firstDifference(text, other) {
  let at = 0
  while (at < text.length && text[at] === other[at]) at++
  return at
}

/** Part of one line, from the start of a word shortly before `index`. */
function excerptAt(text, index) {
  const leadIn = text.slice(Math.max(0, index - LEAD_IN), index)
  const skipped = /^[^]*[\r\n]/.exec(leadIn) ?? (index > LEAD_IN ? /^\S* /.exec(leadIn) : null)
  const start = index - leadIn.length + (skipped?.[0].length ?? 0)
  return text.slice(start, start + EXCERPT_LENGTH).replace(/^\p{Cs}|[\r\n][^]*|\p{Cs}$/gu, '')
}

/**
 * Gives `{ encoding, excerpt }` for `first` and then for its rivals, likeliest first. An encoding
 * that reads the sample as an earlier one does is left out, so plain ASCII has no rivals.
 */
export function likelyReadings(bytes, first) {
  const body = bytes.subarray(bomLength(bytes, first))
  const telling = firstTelling(body)
  if (telling < 0 && !/^utf-(16|32)/.test(first)) return []
  // The start stays a multiple of four, which keeps UTF-16 and UTF-32 in step.
  const start = Math.max(0, telling - (telling % 4) - 64)
  const sample = body.subarray(start, start + SAMPLE_BYTES)
  const read = (encoding) => openDecoder(encoding)(sample, start + SAMPLE_BYTES >= body.length)

  const texts = new Map([[first, read(first)]])
  let among = CANDIDATES.filter((name) => name !== first)
  while (texts.size < MOST_READINGS && among.length > 0) {
    const isLastPlace = texts.size === MOST_READINGS - 1
    // As plain text, the sample is not searched for a declaration.
    const encoding =
      isLastPlace && among.includes(USUAL_DEFAULT)
        ? USUAL_DEFAULT
        : detectEncoding(sample, { among, contentType: 'text/plain' }).encoding
    if (!among.includes(encoding)) break
    among = among.filter((name) => name !== encoding)
    const text = read(encoding)
    if (![...texts.values()].includes(text)) texts.set(encoding, text)
  }
  if (texts.size === 1) return []

  // Each rival shows where it first departs from the first reading, which shows the runner-up's.
  const [firstText, secondText] = texts.values()
  return Array.from(texts, ([encoding, text]) => ({
    encoding,
    excerpt: excerptAt(text, firstDifference(text, encoding === first ? secondText : firstText)),
  }))
}

export const isPlainAscii = (bytes) => firstTelling(bytes) < 0
