import { matches } from './matching.js'
import { isUint16Array, newView } from './views.js'

/** Well under every engine's limit on the number of arguments. */
const MOST_ARGUMENTS = 8192

function codesIn(codes: Uint8Array | Uint16Array, start: number, end: number): ArrayLike<number> {
  if (end - start === codes.length) return codes
  return isUint16Array(codes) ? codes.subarray(start, end) : newView(codes, start, end)
}

/** The string whose code units are `codes[start]` to `codes[end - 1]`. */
export function fromCharCodes(codes: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = ''
  for (let at = start; at < end; at += MOST_ARGUMENTS) {
    const stop = end - at > MOST_ARGUMENTS ? at + MOST_ARGUMENTS : end
    text += String.fromCharCode.apply(null, codesIn(codes, at, stop) as number[])
  }
  return text
}

// Anchored, because Hermes runs that several times faster than a search for the opposite.
const ONLY_ASCII = /^[\0-\x7f]*$/

export const isAsciiText = (text: string): boolean => matches(text, ONLY_ASCII)

/** V8 answers at once for a string that it keeps in one byte for each character. */
export const isLatin1 = (text: string): boolean => !matches(text, /[^\0-\xff]/)
