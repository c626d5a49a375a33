// Files that were joined from UTF-8 and a legacy encoding.
import { rangeOf } from '../../support/views.js'
import { isLowerCase, SPACE } from './ascii.js'
import { utf8LengthAt } from './utf-8.js'
import { isInWord } from './words.js'

const MOST_WORDS = 8
const CONTEXT_LENGTH = 12
const LONGEST_RUN = 96

/** Where the run of high bytes at `start` ends if all of it is UTF-8, or else -1. */
function endOfUtf8Run(bytes: Uint8Array, start: number): number {
  let at = start
  while (at < bytes.length && bytes[at] >= 0x80) {
    const length = utf8LengthAt(bytes, at)
    if (length <= 0) return -1
    at += length
  }
  return at
}

/** Calls `visit` for each run of high bytes that is valid UTF-8, for as long as that gives true. */
function forEachUtf8Run(bytes: Uint8Array, visit: (start: number, end: number) => boolean): void {
  const { length } = bytes
  for (let at = 0, last = 0; at < length; last = bytes[at++]) {
    if (last >= 0x80 || bytes[at] < 0xc2) continue
    const end = endOfUtf8Run(bytes, at)
    if (end > 0 && !visit(at, end)) return
  }
}

/** A few of the distinct words whose high bytes are all UTF-8. Legacy text has some by chance. */
export function utf8WordsIn(bytes: Uint8Array, most = MOST_WORDS): Uint8Array[] {
  const words = new Map<string, Uint8Array>()
  const isAsciiInWord = (at: number): boolean => bytes[at] < 0x80 && isInWord(bytes[at])
  let tries = 0
  forEachUtf8Run(bytes, (runStart, runEnd) => {
    let start = runStart
    let end = runEnd
    while (start > runStart - CONTEXT_LENGTH && isAsciiInWord(start - 1)) start--
    while (end < runEnd + CONTEXT_LENGTH && isAsciiInWord(end)) end++
    const word = rangeOf(bytes, start, Math.min(end, runStart + LONGEST_RUN))
    // After a high byte, the ASCII may be the rest of a double-byte character.
    if (!(bytes[start - 1] >= 0x80)) words.set(word.join(), word)
    return words.size < most && ++tries < 32 * most
  })
  return Array.from(words.values())
}

/** Western accents all start with one byte, and are the usual cause of a mix. */
export const hasWesternAccent = (word: Uint8Array): boolean =>
  word.includes(0xc3) && word.some(isLowerCase)

/** A copy with spaces for the runs that are UTF-8. */
export function withoutUtf8(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(bytes)
  forEachUtf8Run(bytes, (start, end) => {
    copy.fill(SPACE, start, end)
    return true
  })
  return copy
}
