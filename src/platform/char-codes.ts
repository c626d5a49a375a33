import { matches } from './matching.js'
import { FEW_CODES } from './short-input.js'
import { isUint16Array, newView } from './views.js'

function codesIn(codes: Uint8Array | Uint16Array, start: number, end: number): ArrayLike<number> {
  if (end - start === codes.length) return codes
  return isUint16Array(codes) ? codes.subarray(start, end) : newView(codes, start, end)
}

/** The string whose code units are `codes[start]` to `codes[end - 1]`, on any engine. */
export function fromCharCodes(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  // Well under every engine's limit on the number of arguments.
  const MOST_ARGUMENTS = 8192
  let text = ''
  for (let at = start; at < end; at += MOST_ARGUMENTS) {
    const stop = end - at > MOST_ARGUMENTS ? at + MOST_ARGUMENTS : end
    text += String.fromCharCode.apply(null, codesIn(codes, at, stop) as unknown as number[])
  }
  return text
}

/** For up to `FEW_CODES`. A call with fixed arguments is far cheaper than `apply` or a native. */
// prettier-ignore
export function fromFewCharCodes(codes: Uint8Array | Uint16Array, count: number): string {
  const text = count <= 8
    ? String.fromCharCode(
        codes[0], codes[1], codes[2], codes[3], codes[4], codes[5], codes[6], codes[7],
      )
    : FEW_CODES <= 16 || count <= 16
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

// Hermes runs an anchored loop several times faster than a search.
const ONLY_ASCII = /^[\0-\x7f]*$/

export const isAsciiText = (text: string): boolean => matches(text, ONLY_ASCII)

/** V8 answers this at once for most strings. */
export const isLatin1 = (text: string): boolean => !matches(text, /[^\0-\xff]/)
