// With a fallback, UTF-8 can read legacy rows too, so a little of it outweighs a guess by content.
import { hasRealUtf8 } from '../../detect/content/model-guess.js'
import { allows } from '../../detect/content/narrow-guess.js'
import type { Detector } from '../../detect/detector.js'
import { requireCharset } from '../names.js'
import { readAs } from './chunks.js'
import type { Choice } from './detection.js'
import type { CharsetHints } from './hints.js'
import type { DecodeSettings } from './settings.js'

/** `bytes` is the input that has come and is not yet decoded. */
export function reviseForFallback(
  choice: Choice,
  bytes: Uint8Array,
  isLast: boolean,
  detector: Detector,
  hints: CharsetHints,
  { fallback }: DecodeSettings,
): Choice {
  const { charset, source } = choice
  const isLegacyGuess = source === 'content' && charset?.keepsAscii && charset.name !== 'utf-8'
  if (!fallback || !isLegacyGuess || !allows(hints.among, 'utf-8')) return choice
  const utf8 = requireCharset('utf-8')
  // Where both read a stream's start alike, only UTF-8 is ready for whichever rows come later.
  const isUtf8 =
    (!isLast && readAs(utf8, bytes, fallback) === readAs(charset, bytes)) ||
    hasRealUtf8(detector.evidence(), bytes, { among: hints.among, favoured: hints.favoured })
  return isUtf8 ? { charset: utf8, source, confident: charset.isSingleByte } : choice
}
