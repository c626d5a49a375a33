// What words cost in each multi-byte encoding: for each character, the bits of surprise at it.
import {
  japaneseGrades,
  koreanGrades,
  simplifiedGrades,
  traditionalGrades,
} from '../../../tables/detection/model.js'
import { FOREIGN_LETTER_COST, isDigit, isLetter, SPACE } from './ascii.js'
import { unpackCells } from './packed.js'
import { STRAY_COST, type Reading } from './reading.js'
import { utf8LengthAt } from './utf-8.js'

/** For a pointer that is unmapped, rare, in everyday use, common, frequent, or of the commonest. */
const GRADE_COSTS = [Infinity, 19, 15, 12, 9, 6.5]
const LONG_SEQUENCE_COST = 22
/** For a byte at either end of a word, where the sample may have cut a character. */
const CUT_COST = 16
/** Lower than for others, since legacy text seldom has a whole character of UTF-8 by chance. */
const UTF8_STRAY_COST = 17

/** Sets `sequence` to the character that starts with the high byte at `at`. */
type ReadCharacter = (words: number[], at: number) => void

interface Script {
  read: ReadCharacter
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

/**
 * The cheapest way through the words, on which any byte may be a stray. A decoder would read the
 * rest of the run out of step after a stray, and so make the right encoding look wrong.
 */
function cheapestPath(script: Script, words: number[], end: number): number {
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
      const contact = isLetter(byte) && words[at + 1] >= 0x80 ? contactCost : 0
      after1 = Math.min(after1, here + cost + contact)
    } else {
      const isAtEdge = last === SPACE || words[at + 1] === SPACE
      after1 = Math.min(after1, here + (isAtEdge ? CUT_COST : STRAY_COST))
      read(words, at)
      const { length } = sequence
      const cost = here + sequence.cost + (isLetter(words[at + length]) ? contactCost : 0)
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

export function multiByteReadings(): Reading[] {
  const japanese = gradedPair(japaneseGrades)
  const simplified = gradedPair(simplifiedGrades)
  const traditional = gradedPair(traditionalGrades)
  const korean = gradedPair(koreanGrades)

  const shiftJis: ReadCharacter = (words, at) => {
    const lead = words[at]
    const trail = words[at + 1]
    if (isHalfWidthKana(lead)) {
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
    if (lead === 0x8f && words[at + 2] >= 0xa1) return found(3, LONG_SEQUENCE_COST)
    japanese((lead - 0xa1) * 94 + trail - 0xa1)
  }

  const gbk: ReadCharacter = (words, at) => {
    const lead = words[at]
    const trail = words[at + 1]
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

  // Only damaged UTF-8 is scored. A character is cheaper after one that has the same lead.
  const utf8: ReadCharacter = (words, at) => {
    const length = utf8LengthAt(words, at)
    if (length <= 0) return found(1, UTF8_STRAY_COST)
    const isInRun = at >= length && words[at - length] >> 1 === words[at] >> 1
    const isLatin = words[at] <= 0xc5 || words[at] === 0xe2
    found(length, isLatin ? 7 : isInRun ? 3 * length : 15)
  }

  const eastAsian = (read: ReadCharacter, spaceCost = 3): Script => ({
    read,
    spaceCost,
    letterCost: FOREIGN_LETTER_COST,
    contactCost: 4,
  })
  const reading = (encoding: string, handicap: number, script: Script): Reading => ({
    encoding,
    handicap,
    cost: (words, end) => cheapestPath(script, words, end),
    languages: [],
  })
  return [
    reading('utf-8', 2, { read: utf8, spaceCost: 2, letterCost: 3.75, contactCost: 0 }),
    reading('gbk', 4, eastAsian(gbk)),
    reading('shift_jis', 4, eastAsian(shiftJis)),
    // Korean alone has spaces between its words.
    reading('euc-kr', 5, eastAsian(eucKr, 1.5)),
    reading('big5', 5, eastAsian(big5)),
    reading('euc-jp', 5, eastAsian(eucJp)),
  ]
}

/** Only the leads that have characters count: those of the first three planes. */
export const isFourByteGb18030 = (words: number[], at: number): boolean =>
  (isBetween(words[at], 0x81, 0x84) || isBetween(words[at], 0x90, 0x9a)) &&
  isDigit(words[at + 1]) &&
  isBetween(words[at + 2], 0x81, 0xfe) &&
  isDigit(words[at + 3])
