// What the page learns of a file when it opens: its encoding, the reason, and the other readings.
import { bomOf, isSingleByte } from '../shared/encodings.js'
import { decodeText, detectCharset } from '../shared/library.js'
import { likelyReadings } from './alternatives.js'
import { declaredLabel } from './declaration.js'

// As plain text, the bytes are not searched for a declaration.
const BY_CONTENT = { contentType: 'text/plain' }

function isAllAscii(bytes) {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) return false
  return true
}

/** A mark or a declaration can be wrong, so the page also offers what the content suggests. */
function rivalsOf(body, detection) {
  const guess = detection.source === 'content' ? detection : detectCharset(body, BY_CONTENT)
  if (!guess.charset) return []
  const rivals = [guess.charset, ...guess.alternatives]
    .filter((charset) => charset !== detection.charset)
    .map((charset) => ({ charset }))
  const fallback = guess.charset
  const hasUtf8Rows =
    isSingleByte(fallback) && detectCharset(body, { ...BY_CONTENT, fallback }).charset === 'utf-8'
  return hasUtf8Rows ? [{ charset: 'utf-8', fallback }, ...rivals] : rivals
}

export function* identify(bytes) {
  const detection = detectCharset(bytes)
  const reading = { charset: detection.charset ?? 'utf-8' }
  const bom = detection.source === 'bom' ? bomOf(reading.charset) : new Uint8Array()
  const isAscii = detection.charset === 'utf-8' && detection.confident && isAllAscii(bytes)
  const label = declaredLabel(decodeText(bytes.subarray(0, 4096), reading))
  const body = bytes.subarray(bom.length)
  const readings =
    detection.charset && !isAscii
      ? yield* likelyReadings(body, reading, rivalsOf(body, detection))
      : []
  yield { opened: { size: bytes.length, detection, reading, bom, label, isAscii, readings } }
}
