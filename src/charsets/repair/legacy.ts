// Undoes a legacy encoding that was read as Latin-1 or windows-1252, as "Êèíî" for "Кино".
import type { CharsetHints } from '../decode/hints.js'
import { requireCharset } from '../names.js'
import { decodeText, detectCharset } from '../with-detection.js'
import { misreadings } from './misreadings.js'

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

export function repairLegacy(text: string, { named }: CharsetHints, locale?: string): string {
  const bytes = westernBytesOf(text)
  if (!bytes) return text
  const among = named.length > 0 ? RIVALS.concat(named.map(({ name }) => name)) : undefined
  // With this type, a <meta> in the text is not believed.
  const { charset, confident } = detectCharset(bytes, { among, locale, contentType: 'text/plain' })
  if (!charset || !confident || RIVALS.includes(charset)) return text
  if (requireCharset(charset).isEbcdic) return text
  const repaired = decodeText(bytes, { charset })
  return repaired.includes('\ufffd') ? text : repaired
}
