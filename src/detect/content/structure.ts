// Two checks that need no model.
import { ESCAPE, isOddControl, isSeparator } from './ascii.js'

const MOST_BYTES_TO_CHECK = 2048

/**
 * Whether controls are too many for text. Compressed data has one in ten bytes. Text with no NUL
 * may have more, as separators.
 */
export function isBinary(bytes: ArrayLike<number>, isUtf8: boolean): boolean {
  let end = bytes.length
  // NULs may end or pad a text.
  while (end > 0 && bytes[end - 1] === 0) end--
  if (end < 4) end = bytes.length
  end = Math.min(end, MOST_BYTES_TO_CHECK)
  let controls = 0
  let separators = 0
  let hasNul = false
  for (let at = 0; at < end; at++) {
    const byte = bytes[at]
    if (byte >= 0x20 || !isOddControl(byte)) continue
    // DOS ends a text file with this.
    if (byte !== 0x1a || at + 1 < end) controls++
    if (isSeparator(byte)) separators++
    if (byte === 0) hasNul = true
  }
  if (hasNul) return controls * 32 > end
  // A field may be one character long.
  if (separators === controls) return controls * 2 > end
  return isUtf8 ? controls * 3 > end : controls > 1 && controls * 32 > end
}

/** Whether the excerpt shifts into a Japanese set, and has no high bytes but for strays. */
export function isIso2022Jp(excerpt: Uint8Array): boolean {
  let shifts = 0
  let highBytes = 0
  for (let at = 0; at < excerpt.length; at++) {
    if (excerpt[at] >= 0x80) highBytes++
    if (excerpt[at] !== ESCAPE) continue
    // "(B" alone proves nothing, since terminals use it too.
    const escape = String.fromCharCode(excerpt[at + 1], excerpt[at + 2])
    if (/\$[@B]|\([IJ]/.test(escape)) shifts++
  }
  return shifts > 0 && highBytes <= shifts
}
