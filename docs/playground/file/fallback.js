// The single-byte charset to offer for bad sequences.
import { hasWideUnits, isSingleByte } from '../shared/encodings.js'
import { detectCharset } from '../shared/library.js'

const USUAL_FALLBACK = 'windows-1252'
/** How many bytes on either side of a bad sequence are evidence. */
const REACH = 40

const isAsciiWithinLine = (byte) => byte >= 0x20 && byte < 0x80

/** The bad bytes and the ASCII around them, without the text that was read well. */
function evidenceAround(bytes, sequences) {
  const evidence = []
  let copied = 0
  for (const { offset, bytes: bad } of sequences) {
    let start = offset
    let end = offset + bad.length
    while (start > Math.max(copied, offset - REACH) && isAsciiWithinLine(bytes[start - 1])) start--
    while (end < offset + REACH && isAsciiWithinLine(bytes[end])) end++
    if (start > copied) evidence.push(0x0a)
    evidence.push(...bytes.subarray(start, end))
    copied = end
  }
  return Uint8Array.from(evidence)
}

/** Undefined if nothing is bad, or if rows in a code page cannot stand amid this charset. */
export function suggestFallback(bytes, charset, sequences) {
  if (sequences.length === 0 || isSingleByte(charset) || hasWideUnits(charset)) return undefined
  const guess = detectCharset(evidenceAround(bytes, sequences), { contentType: 'text/plain' })
  if (!guess.charset) return undefined
  return [guess.charset, ...guess.alternatives].find(isSingleByte) ?? USUAL_FALLBACK
}
