// What words cost in each multi-byte encoding: for each character, the bits of surprise at it.
import {
  japaneseGrades,
  koreanGrades,
  simplifiedGrades,
  traditionalGrades,
} from '../../../tables/detection/model.js'
import { FOREIGN_LETTER_COST, isDigit, isLetter, isLowerCase, SPACE } from './ascii.js'
import { once } from '../../support/once.js'
import { unpackCells } from './packed.js'
import { STRAY_COST, type Reading } from './reading.js'
import { utf8CharacterCost, utf8LengthAt } from './utf-8.js'

/** For a pointer that is unmapped, rare, in everyday use, common, frequent, or of the commonest. */
const GRADE_COSTS = [Infinity, 19, 15, 12, 9, 6.5]
const RARE_COST = GRADE_COSTS[1]
/** Rare characters come in lists from one row, such as a vendor's additions. */
const RARE_IN_SAME_ROW_COST = 13
const QUOTE_COST = 11
const TRIPLED_KANA_COST = 14
const LONG_SEQUENCE_COST = 22
/** An accent and the letter after it often make an ideograph by chance. */
const INSIDE_LATIN_WORD_COST = 6
/** For a byte at either end of a word, where the sample may have cut a character. */
const CUT_COST = 16
/** Lower than for others, since legacy text seldom has a whole character of UTF-8 by chance. */
const UTF8_STRAY_COST = 17

/** Sets `sequence` to the character that starts with the high byte at `at`. */
type ReadCharacter = (words: Uint8Array, at: number) => void

interface Script {
  read: ReadCharacter
  /** The first of its four curly quotes, as a number of two bytes. */
  firstQuote: number
  spaceCost: number
  /** For an ASCII letter, and more where it touches another character. */
  letterCost: number
  contactCost: number
}

// Shared, to spare an object for each character.
const sequence = { length: 0, cost: 0.5 }

function found(length: number, cost: number): void {
  sequence.length = length
  sequence.cost = cost
}

const isBetween = (byte: number, first: number, last: number): boolean =>
  byte >= first && byte <= last

/** Takes a pointer, or -1 for two bytes that have none. */
function gradedPair(packed: string): (pointer: number) => void {
  const grades = Uint8Array.from(unpackCells(packed, GRADE_COSTS.length))
  return (pointer) =>
    found(2, GRADE_COSTS[isBetween(pointer, 0, grades.length - 1) ? grades[pointer] : 0])
}

/** English that is typed on an East Asian computer has these, and they do touch Latin letters. */
function isQuote({ firstQuote }: Script, bytes: Uint8Array, at: number): boolean {
  const which = bytes[at] * 256 + bytes[at + 1] - firstQuote
  if (which < 0 || which > 3) return false
  const isInsideWord = isLetter(bytes[at - 1]) && isLetter(bytes[at + 2])
  // The second is the apostrophe, which has a short ending after it.
  return !isInsideWord || (which === 1 && !(isLetter(bytes[at + 3]) && isLetter(bytes[at + 4])))
}

/** Whether the character has no other of its kind beside it, and is part of a Latin word. */
function isInsideLatinWord(bytes: Uint8Array, at: number, length: number): boolean {
  const before = at > 0 ? bytes[at - 1] : SPACE
  const after = at + length < bytes.length ? bytes[at + length] : SPACE
  if (before >= 0x80 || after >= 0x80 || (at > 1 && bytes[at - 2] >= 0x80)) return false
  return isLetter(before) || isLowerCase(after)
}

/** Whether each sequence is a character, but for a cut last one, and few stand in Latin words. */
function isSound(script: Script, bytes: Uint8Array): boolean {
  const end = bytes.length
  let count = 0
  let insideCount = 0
  for (let at = 0; at < end; at++) {
    if (bytes[at] < 0x80) continue
    script.read(bytes, at)
    if (sequence.cost === Infinity) {
      if (at + 1 < end) return false
      break
    }
    count++
    if (isInsideLatinWord(bytes, at, sequence.length) && !isQuote(script, bytes, at)) insideCount++
    at += sequence.length - 1
  }
  // Chinese joins two Latin words with one character now and then.
  return insideCount * 16 < count
}

/**
 * The cheapest way through the words, on which any byte may be a stray. A decoder would read the
 * rest of the run out of step after a stray, and so make the right encoding look wrong.
 */
function cheapestPath(script: Script, words: Uint8Array, end: number): number {
  const { read, spaceCost, letterCost, contactCost } = script
  // The cheapest known ways to the current byte, and to each of the four after it.
  let here = 0
  let after1 = Infinity
  let after2 = Infinity
  let after3 = Infinity
  let after4 = Infinity
  let last = SPACE
  for (let at = 0; at < end; at++) {
    const byte = words[at]
    if (byte < 0x80) {
      const cost = byte === SPACE ? spaceCost : isLetter(byte) ? letterCost : 0
      const contact =
        isLetter(byte) && words[at + 1] >= 0x80 && !isQuote(script, words, at + 1) ? contactCost : 0
      after1 = Math.min(after1, here + cost + contact)
    } else {
      const isAtEdge = last === SPACE || words[at + 1] === SPACE
      after1 = Math.min(after1, here + (isAtEdge ? CUT_COST : STRAY_COST))
      read(words, at)
      const { length } = sequence
      let cost = sequence.cost
      if (isQuote(script, words, at)) cost = QUOTE_COST
      else if (contactCost > 0) {
        const isInRow = at > 2 && last === SPACE && words[at - 3] === byte
        if (cost === RARE_COST && isInRow) cost = RARE_IN_SAME_ROW_COST
        if (isLetter(words[at + length])) cost += contactCost
        if (isInsideLatinWord(words, at, length)) cost += INSIDE_LATIN_WORD_COST
      }
      cost += here
      if (length === 2) after2 = Math.min(after2, cost)
      else if (length === 1) after1 = Math.min(after1, cost)
      else if (length === 3) after3 = Math.min(after3, cost)
      else after4 = cost
    }
    here = after1
    after1 = after2
    after2 = after3
    after3 = after4
    after4 = Infinity
    last = byte
  }
  return Math.min(here, after1, after2, after3)
}

const isHalfWidthKana = (byte: number): boolean => isBetween(byte, 0xa1, 0xdf)

/** Half-width katakana are rare, but come in runs. The voicing mark, DE, is the commonest. */
function kanaCost(byte: number, isInRun: boolean): number {
  if (!isInRun) return 10
  return byte === 0xde ? 3.5 : byte < 0xac ? 8 : 5.75
}

export const multiByteReadings = /* @__PURE__ */ once((): Reading[] => {
  const japanese = gradedPair(japaneseGrades)
  const simplified = gradedPair(simplifiedGrades)
  const traditional = gradedPair(traditionalGrades)
  const korean = gradedPair(koreanGrades)

  const shiftJis: ReadCharacter = (words, at) => {
    const lead = words[at]
    const trail = words[at + 1]
    if (isHalfWidthKana(lead)) {
      if (at > 1 && lead === words[at - 1] && lead === words[at - 2]) {
        return found(1, TRIPLED_KANA_COST)
      }
      return found(1, kanaCost(lead, at > 0 && isHalfWidthKana(words[at - 1])))
    }
    if (lead === 0xa0 || !isBetween(trail, 0x40, 0xfc) || trail === 0x7f) return japanese(-1)
    japanese((lead - (lead < 0xa0 ? 0x81 : 0xc1)) * 188 + trail - (trail < 0x7f ? 0x40 : 0x41))
  }

  const eucJp: ReadCharacter = (words, at) => {
    const lead = words[at]
    const trail = words[at + 1]
    if (!isBetween(trail, 0xa1, 0xfe) || lead === 0xff) return japanese(-1)
    if (lead === 0x8e && isHalfWidthKana(trail)) {
      return found(2, kanaCost(trail, at > 1 && words[at - 2] === 0x8e))
    }
    if (lead === 0x8f && trail <= 0xed && words[at + 2] >= 0xa1) return found(3, LONG_SEQUENCE_COST)
    japanese((lead - 0xa1) * 94 + trail - 0xa1)
  }

  const gbk: ReadCharacter = (words, at) => {
    const lead = words[at]
    const trail = words[at + 1]
    if (lead === 0x80) return found(1, LONG_SEQUENCE_COST)
    if (isFourByteGb18030(words, at)) return found(4, LONG_SEQUENCE_COST)
    if (!isBetween(trail, 0x40, 0xfe) || trail === 0x7f) return simplified(-1)
    simplified((lead - 0x81) * 190 + trail - (trail < 0x7f ? 0x40 : 0x41))
  }

  const big5: ReadCharacter = (words, at) => {
    const trail = words[at + 1]
    if (!isBetween(trail, 0x40, 0x7e) && !isBetween(trail, 0xa1, 0xfe)) return traditional(-1)
    traditional((words[at] - 0x81) * 157 + trail - (trail < 0x7f ? 0x40 : 0x62))
  }

  const eucKr: ReadCharacter = (words, at) => {
    const trail = words[at + 1]
    korean(isBetween(trail, 0x41, 0xfe) ? (words[at] - 0x81) * 190 + trail - 0x41 : -1)
  }

  const utf8: ReadCharacter = (words, at) => {
    const length = utf8LengthAt(words, at)
    if (length > 0) found(length, utf8CharacterCost(words, at, length))
    else found(1, UTF8_STRAY_COST)
  }

  const eastAsian = (read: ReadCharacter, firstQuote: number, spaceCost = 3): Script => ({
    read,
    firstQuote,
    spaceCost,
    letterCost: FOREIGN_LETTER_COST,
    contactCost: 4,
  })
  const reading = (encoding: string, handicap: number, script: Script): Reading => ({
    encoding,
    handicap,
    cost: ({ nonAscii, otherScriptCost }, end) =>
      cheapestPath(script, nonAscii, end) + (encoding === 'utf-8' ? 0 : otherScriptCost),
    isSound: (_, excerpt) => isSound(script, excerpt),
  })
  return [
    reading('utf-8', 2, {
      read: utf8,
      firstQuote: 0,
      spaceCost: 2,
      letterCost: 3.75,
      contactCost: 0,
    }),
    reading('gbk', 4, eastAsian(gbk, 0xa1ae)),
    reading('shift_jis', 4, eastAsian(shiftJis, 0x8165)),
    // Korean alone has spaces between its words.
    reading('euc-kr', 5, eastAsian(eucKr, 0xa1ae, 1.5)),
    reading('big5', 5, eastAsian(big5, 0xa1a5)),
    reading('euc-jp', 5, eastAsian(eucJp, 0xa1c6)),
  ]
})

/** Only the leads that have characters count: those of the first three planes. */
export const isFourByteGb18030 = (words: Uint8Array, at: number): boolean =>
  (isBetween(words[at], 0x81, 0x84) || isBetween(words[at], 0x90, 0x9a)) &&
  isDigit(words[at + 1]) &&
  isBetween(words[at + 2], 0x81, 0xfe) &&
  isDigit(words[at + 3])
