// What UTF-7 and IMAP's UTF-7 share: ASCII, with runs of UTF-16 in base64 after a shift byte.
import type { Cursor, DecodeScan, Encoder, EncodeScan } from '../../../encodings/driver/contract.js'
import { scanningEncoder } from '../../../encodings/driver/encode.js'
import { encodeUtf8 } from '../../../encodings/utf-8.js'
import { isLeadSurrogate, isTrailSurrogate } from '../../../support/surrogates.js'

export interface Dialect {
  /** The byte that opens a run. Followed by "-", it stands for itself. */
  readonly shift: number
  /** The last of the 64 digits. */
  readonly lastDigit: string
  /** The characters that are written as they are, as the inside of a class in a regular expression. */
  readonly direct: string
  /**
   * Whether a text has only one spelling: each character is inside or outside a run as `direct`
   * says, the shift byte is never inside one, each run ends with "-", and no run touches another.
   */
  readonly isStrict: boolean
}

const ALPHANUMERICS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

const MINUS = 0x2d

const digitsOf = ({ lastDigit }: Dialect): Uint8Array =>
  Uint8Array.from(`${ALPHANUMERICS}+${lastDigit}`.split(''), (digit) => digit.charCodeAt(0))

/** 1 for each byte among `characters`, except the shift byte. */
function markBytes(characters: string, shift: number): Uint8Array {
  const pattern = new RegExp(`[${characters}]`)
  return new Uint8Array(256).map(
    (_, byte) => +(byte !== shift && pattern.test(String.fromCharCode(byte))),
  )
}

// The decoder's modes. Inside a run, the mode is IN_RUN plus the number of bits of the next digit
// that the last code unit took. That digit stays unread even if all six are taken, so that a run
// that ends badly always has a byte to blame.
const OUTSIDE = 0
const AFTER_RUN = 1
const IN_RUN = 2

export function shiftedBase64Scan(dialect: Dialect): DecodeScan {
  const { shift, isStrict } = dialect
  const isDirect = markBytes(isStrict ? dialect.direct : '\0-\x7f', shift)
  const values = new Int8Array(256).fill(-1)
  digitsOf(dialect).forEach((digit, value) => (values[digit] = value))

  /** The code unit that starts `taken` bits into the digit at `at`. Negative if digits run out. */
  function unitAt(bytes: Uint8Array, at: number, end: number, taken: number): number {
    if (at + (taken > 2 ? 3 : 2) >= end) return -1
    const fourth = taken > 2 ? values[bytes[at + 3]] : 0
    const bits =
      (values[bytes[at]] << 18) |
      (values[bytes[at + 1]] << 12) |
      (values[bytes[at + 2]] << 6) |
      fourth
    return bits < 0 ? -1 : (bits >> (8 - taken)) & 0xffff
  }

  function digitsEnd(bytes: Uint8Array, at: number, end: number): number {
    while (at < end && values[bytes[at]] >= 0) at++
    return at
  }

  /** Reads the last digits of a run, which hold no whole code unit, and its "-". */
  function closeRun(bytes: Uint8Array, end: number, cursor: Cursor): number {
    const { read } = cursor
    const stop = digitsEnd(bytes, read, end)
    if (stop === end && !cursor.isLast) return 0
    const taken = cursor.mode - IN_RUN
    const hasMinus = stop < end && bytes[stop] === MINUS
    const isPadding = stop === read + 1 && taken > 0 && !(values[bytes[read]] & (0x3f >> taken))
    const length = stop - read + +hasMinus
    cursor.mode = OUTSIDE
    if (!isPadding || (isStrict && !hasMinus)) return length
    if (isStrict) cursor.mode = AFTER_RUN
    cursor.read += length
    return 0
  }

  /** Decodes as much of a run as there is. Its result is that of a `DecodeScan`. */
  const scanRun: DecodeScan = (bytes, end, units, cursor) => {
    let { read, written } = cursor
    let taken = cursor.mode - IN_RUN
    let badLength = 0
    let unit: number
    while ((unit = unitAt(bytes, read, end, taken)) >= 0) {
      let next = read + (taken > 2 ? 3 : 2)
      let nextTaken = taken + (taken > 2 ? -2 : 4)
      if (isLeadSurrogate(unit)) {
        const trail = unitAt(bytes, next, end, nextTaken)
        if (trail < 0 && !cursor.isLast && digitsEnd(bytes, next, end) === end) break
        if (isTrailSurrogate(trail)) {
          units[written++] = unit
          unit = trail
          next += nextTaken > 2 ? 3 : 2
          nextTaken += nextTaken > 2 ? -2 : 4
        } else badLength = next - read
      } else if (
        unit < 0x80 ? isStrict && (isDirect[unit] || unit === shift) : isTrailSurrogate(unit)
      ) {
        badLength = next - read
      }
      taken = nextTaken
      if (badLength) break
      units[written++] = unit
      read = next
    }
    cursor.read = read
    cursor.written = written
    cursor.mode = IN_RUN + taken
    return unit < 0 ? closeRun(bytes, end, cursor) : badLength
  }

  return (bytes, end, units, cursor) => {
    for (;;) {
      if (cursor.mode >= IN_RUN) {
        const badLength = scanRun(bytes, end, units, cursor)
        if (badLength || cursor.mode >= IN_RUN) return badLength
      }

      let { read, written } = cursor
      while (read < end && isDirect[bytes[read]]) units[written++] = bytes[read++]
      if (read > cursor.read) cursor.mode = OUTSIDE
      cursor.read = read
      cursor.written = written
      if (read === end || (bytes[read] === shift && read + 1 === end)) return 0

      const followsRun = cursor.mode === AFTER_RUN
      cursor.mode = OUTSIDE
      if (bytes[read] !== shift) return 1
      if (bytes[read + 1] === MINUS) {
        units[cursor.written++] = shift
        cursor.read += 2
        continue
      }
      if (values[bytes[read + 1]] < 0) return 1
      // A run that touches the last one is an error, and is read all the same.
      cursor.mode = IN_RUN
      if (followsRun) return 1
      cursor.read++
    }
  }
}

/**
 * It writes U+FFFD for a lone surrogate, and ends every run with "-". Inside a run, its mode is a 1
 * followed by the bits that do not fill a digit yet, of which there are none, two or four.
 */
export function shiftedBase64Encoder(dialect: Dialect): Encoder {
  const { shift, isStrict } = dialect
  const digits = digitsOf(dialect)
  const isDirect = markBytes(dialect.direct, shift)
  const notDirect = new RegExp(`[^${dialect.direct}]`)

  function closeRun(bytes: Uint8Array, written: number, mode: number): number {
    if (mode > 1) bytes[written++] = digits[(mode << (mode < 16 ? 4 : 2)) & 0x3f]
    bytes[written] = MINUS
    return written + 1
  }

  const scan: EncodeScan = (text, end, bytes, cursor) => {
    let { read, written, mode } = cursor
    for (let isInPair = false; read < end || isInPair; read++) {
      let unit = text.charCodeAt(read)
      if (unit < 0x80 && (isDirect[unit] || (unit === shift && (isStrict || !mode)))) {
        if (mode) written = closeRun(bytes, written, mode)
        mode = OUTSIDE
        bytes[written++] = unit
        if (unit === shift) bytes[written++] = MINUS
        continue
      }

      if (isInPair) isInPair = false
      else if (unit >= 0xd800 && unit <= 0xdfff) {
        isInPair = text.codePointAt(read)! > 0xffff
        if (!isInPair) unit = 0xfffd
      }
      if (!mode) bytes[written++] = shift
      const bits = (mode << 16) | unit
      const spare = mode < 4 ? 4 : mode < 16 ? 0 : 2
      if (mode >= 4) bytes[written++] = digits[(bits >> (spare + 12)) & 0x3f]
      bytes[written++] = digits[(bits >> (spare + 6)) & 0x3f]
      bytes[written++] = digits[(bits >> spare) & 0x3f]
      mode = (1 << spare) | (bits & ((1 << spare) - 1))
    }
    cursor.read = read
    cursor.written = written
    cursor.mode = mode
    return 0
  }

  const withRuns = scanningEncoder({
    scan,
    finish(bytes, cursor) {
      if (cursor.mode) cursor.written = closeRun(bytes, cursor.written, cursor.mode)
    },
  })
  return (text, call) =>
    call.mode || notDirect.test(text) ? withRuns(text, call) : encodeUtf8(text)
}
