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

// Hermes runs these anchored patterns several times faster than a search for any other character.
const ONLY_ASCII = /^[\0-\x7f]*$/
const NO_SURROGATES = /^[^\ud800-\udfff]*$/

export const isAsciiText = (text: string): boolean => matches(text, ONLY_ASCII)

export const lacksSurrogates = (text: string): boolean => matches(text, NO_SURROGATES)

/**
 * Whether no code unit is above U+00FF. V8 answers without a scan for a string that it stores with
 * one byte per character.
 */
export const isLatin1 = (text: string): boolean => !matches(text, /[^\0-\xff]/)

/** Whether a table of each byte's code unit leaves the bytes of ASCII as they are. */
export const keepsAscii = (table: Uint16Array): boolean =>
  table.every((unit, byte) => byte >= 0x80 || unit === byte)
