// Undoes a legacy encoding that was read as Latin-1 or windows-1252, as "Êèíî" for "Кино".
import type { CharsetHints } from '../decode/hints.js'
import { requireCharset } from '../names.js'
import { decodeText, detectCharset } from '../with-detection.js'
import { misreadings } from './misreadings.js'
import { isLetter, oddness } from './plausibility.js'

/** They compete whatever `among` lists: the text may be right as it is, or be misread UTF-8. */
const RIVALS = ['windows-1252', 'utf-8']

function westernBytesOf(text: string): Uint8Array | undefined {
  const [byteOf] = misreadings()
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at)
    if (unit > 0x7f && !byteOf[unit]) return undefined
    bytes[at] = byteOf[unit] || unit
  }
  return bytes
}

const OTHER_SCRIPT = /[\u0370-\u1dff\u3000-\ud7ff\uff00-\uffef]/
const OTHER_SCRIPT_WORD = /[\u0370-\u1dff\u3000-\ud7ff\uff00-\uffef]{2}/

/** A change of signs alone, as from "½" to "˝", is no repair. */
const changesLetter = (text: string, repaired: string): boolean =>
  text.split('').some((one, at) => one !== repaired[at] && isLetter(one.charCodeAt(0)))

export function repairLegacy(
  text: string,
  { named, favoured }: CharsetHints,
  locale?: string,
): string {
  const bytes = westernBytesOf(text)
  if (!bytes) return text
  const among = named.length > 0 ? RIVALS.concat(named.map(({ name }) => name)) : undefined
  // With this type, a <meta> in the text is not believed.
  const { charset, confident } = detectCharset(bytes, { among, locale, contentType: 'text/plain' })
  if (!charset || !confident || RIVALS.includes(charset)) return text
  if (requireCharset(charset).isEbcdic) return text
  const repaired = decodeText(bytes, { charset })
  if (repaired.includes('\ufffd')) return text
  // Letters that each stand alone, as in "c’è" read as "c’и", make no word of another script.
  if (OTHER_SCRIPT.test(repaired)) return OTHER_SCRIPT_WORD.test(repaired) ? repaired : text
  // Western text passes easily for another Latin charset, so the caller must have pointed to it.
  if (!among && !favoured?.includes(charset)) return text
  const gain = oddness(text) - oddness(repaired)
  return gain > 0 || (gain === 0 && changesLetter(text, repaired)) ? repaired : text
}
