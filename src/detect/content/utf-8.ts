import { isLetter } from './ascii.js'
import { isKnownCodePoint } from './characters.js'
import { commonnessCost } from './wide.js'

const BAD = 0
const UNFINISHED = -1

/** The length of the multi-byte character at `at`; 0 if it is bad, and -1 if the bytes end in it. */
export function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  if (lead < 0xc2 || lead > 0xf4) return BAD
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  for (let next = at + 1; next < at + length; next++) {
    if (next === bytes.length) return UNFINISHED
    if (bytes[next] < lowest || bytes[next] > highest) return BAD
    lowest = 0x80
    highest = 0xbf
  }
  return length
}

const OTHER_SCRIPT_CONTACT_COST = 10

function codePointCost(codePoint: number, isInRun: boolean): number {
  if (codePoint >= 0x3000) return commonnessCost(codePoint)
  if (!isKnownCodePoint(codePoint)) return codePoint >= 0x800 && isInRun ? 8 : 20
  if (codePoint < 0x100 || codePoint >= 0x2000) return 7
  return codePoint < 0x370 || codePoint >= 0x1e00 ? 9 : isInRun ? 6 : 14
}

/** The bits of surprise at the whole character at `at`. */
export function utf8CharacterCost(bytes: Uint8Array, at: number, length: number): number {
  let codePoint = bytes[at] & (0xff >> (length + 1))
  for (let next = 1; next < length; next++) codePoint = (codePoint << 6) | (bytes[at + next] & 0x3f)
  // An alphabet keeps to one or two leads.
  const isInRun = at >= length && bytes[at - length] >> 1 === bytes[at] >> 1
  const isOtherScript = codePoint >= 0x370 && (codePoint < 0x1e00 || codePoint >= 0x3000)
  const touchesLatin = isOtherScript && (isLetter(bytes[at - 1]) || isLetter(bytes[at + length]))
  return codePointCost(codePoint, isInRun) + (touchesLatin ? OTHER_SCRIPT_CONTACT_COST : 0)
}

export interface Utf8Counts {
  /** Multi-byte characters. */
  whole: number
  /** Bytes that belong to no character. */
  bad: number
  /** C1 controls and characters for private use. */
  odd: number
}

export function countUtf8(bytes: Uint8Array): Utf8Counts {
  const end = bytes.length
  let whole = 0
  let bad = 0
  let odd = 0
  for (let at = 0; at < end; at++) {
    const lead = bytes[at]
    if (lead < 0x80) continue
    // Most alphabets have leads that take any continuation byte.
    if (lead > 0xc2 && lead < 0xe0 && at + 1 < end && bytes[at + 1] >> 6 === 2) {
      whole++
      at++
      continue
    }
    const length = utf8LengthAt(bytes, at)
    if (length > 0) {
      whole++
      const start = lead * 256 + bytes[at + 1]
      if (start < 0xc2a0 || (start >= 0xee80 && start < 0xefa4) || start >= 0xf3b0) odd++
      at += length - 1
    } else if (length === UNFINISHED && whole > 0) break
    // Legacy text shows itself long before the end.
    else if (++bad > 64 + 4 * whole) break
  }
  return { whole, bad, odd }
}
