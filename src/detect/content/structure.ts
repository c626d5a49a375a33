// The checks that need no model.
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

/** Whether it has a high byte, or an escape that the Standard's ISO-2022-JP lacks. */
export function hasForeignBytes(excerpt: Uint8Array): boolean {
  return excerpt.some(
    (byte, at) =>
      byte >= 0x80 ||
      (byte === ESCAPE &&
        at + 2 < excerpt.length &&
        !/\$[@B]|\([BIJ]/.test(String.fromCharCode(excerpt[at + 1], excerpt[at + 2]))),
  )
}

/** What other scripts look like in ISO-2022-KR and -CN, in HZ, and in UTF-7. */
const SEVEN_BIT_SHIFT =
  // oxlint-disable-next-line no-control-regex
  /\x0e(?:[!-~]{2})+[ \x0f]|~\{(?:[!-w][!-~])+~\}|\+(?:A[K-X][AEIMQUYcgkosw048]|(?:A[6-8K-X]|B[A-F]|M[E-O])[A-Za-z\d+/]{4,})-/

export const hasSevenBitShifts = (head: number[]): boolean =>
  SEVEN_BIT_SHIFT.test(String.fromCharCode.apply(null, head))

const FEWEST_SAMPLES = 32

/**
 * Whether the bytes rise and fall smoothly about a middle, as raw sound and pictures do. They may
 * have no control character at all.
 */
export function isSignal(bytes: number[]): boolean {
  const count = bytes.length
  if (count < FEWEST_SAMPLES) return false
  const mean = bytes.reduce((sum, byte) => sum + byte, 0) / count
  if (Math.abs(mean - 0x80) > 24) return false
  if (bytes.filter((byte) => byte >= 0x80).length * 5 < count) return false
  let spread = 0
  let steps = 0
  let crossings = 0
  let crossingSteps = 0
  for (let at = 1; at < count; at++) {
    const step = Math.abs(bytes[at] - bytes[at - 1])
    spread += (bytes[at] - mean) ** 2
    steps += step ** 2
    if (bytes[at] >= 0x80 === bytes[at - 1] >= 0x80) continue
    crossings++
    crossingSteps += step
  }
  // Text leaps between ASCII and the high bytes. Quiet noise is not smooth, but stays near the middle.
  const isSmooth = steps < 0.7 * spread || spread < count * 16 ** 2
  return isSmooth && crossings > 1 && crossingSteps < 48 * crossings
}
