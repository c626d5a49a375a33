import { fromCharCodes } from '../../support/char-codes.js'
import { MOST_FIXED_ARGUMENTS } from './tuning.js'

/** For up to 32 codes. It reads past `count`, which is cheaper than `apply` and a view. */
// prettier-ignore
function fromFewCodes(codes: Uint16Array, count: number): string {
  const text = count <= 16
    ? String.fromCharCode(
        codes[0], codes[1], codes[2], codes[3], codes[4], codes[5], codes[6], codes[7],
        codes[8], codes[9], codes[10], codes[11], codes[12], codes[13], codes[14], codes[15],
      )
    : String.fromCharCode(
        codes[0], codes[1], codes[2], codes[3], codes[4], codes[5], codes[6], codes[7],
        codes[8], codes[9], codes[10], codes[11], codes[12], codes[13], codes[14], codes[15],
        codes[16], codes[17], codes[18], codes[19], codes[20], codes[21], codes[22], codes[23],
        codes[24], codes[25], codes[26], codes[27], codes[28], codes[29], codes[30], codes[31],
      )
  return text.slice(0, count)
}

/** The string of the first `count` code units. */
export const unitsToString = (units: Uint16Array, count: number): string =>
  count <= MOST_FIXED_ARGUMENTS ? fromFewCodes(units, count) : fromCharCodes(units, 0, count)

/** The string of the first `count` bytes, each taken as a code point. */
export const latin1ToString = (bytes: Uint8Array, count: number): string =>
  fromCharCodes(bytes, 0, count)

/** Writes each code unit of `text`, none above U+00FF, as a byte. */
export function writeLatin1(text: string, bytes: Uint8Array): void {
  for (let at = 0, end = text.length; at < end; at++) bytes[at] = text.charCodeAt(at)
}
