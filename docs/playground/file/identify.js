// What the page says of a file when it opens: its encoding, the reason, and the other readings.
import { bomOf } from '../shared/encodings.js'
import { detectCharset } from '../shared/library.js'
import { likelyReadings } from './alternatives.js'

/** A mark or a declaration can be wrong, so the page also offers what the content suggests. */
function guessesFromContent(bytes) {
  // As plain text, the bytes are not searched for a declaration.
  const { charset, alternatives } = detectCharset(bytes, { contentType: 'text/plain' })
  return charset ? [charset, ...alternatives] : []
}

export function identify(bytes) {
  const detection = detectCharset(bytes)
  const { charset, source, confident, alternatives } = detection
  const encoding = charset ?? 'utf-8'
  const bom = source === 'bom' ? bomOf(encoding) : new Uint8Array()
  const isAscii = encoding === 'utf-8' && confident && bytes.every((byte) => byte < 0x80)
  const body = bytes.subarray(bom.length)
  const rivals = source === 'content' ? alternatives : guessesFromContent(body)
  const readings = charset && !isAscii ? likelyReadings(body, encoding, rivals) : []
  return { detection, encoding, bom, isAscii, readings }
}
