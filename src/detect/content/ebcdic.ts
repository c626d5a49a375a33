// EBCDIC, whose pages agree on the letters, the digits and the commonest punctuation.
import { once } from '../../support/once.js'
import { isDigit, isLetter, isLowerCase, LINE_FEED, SPACE } from './ascii.js'
import { asciiLayout } from './characters.js'
import { ENGLISH, languages, letterCost, WESTERN } from './languages.js'
import { HEAD_LENGTH } from './sample.js'

/** Runs of bytes that mean the same in every page, by their first byte. */
const INVARIANTS: [number, string][] = [
  [0x40, ' '],
  [0x4b, '.<(+'],
  [0x50, '&'],
  [0x5c, '*);'],
  [0x60, '-/'],
  [0x6b, ',%_>?'],
  [0x7a, ':'],
  [0x7d, "'="],
  [0x81, 'abcdefghi'],
  [0x91, 'jklmnopqr'],
  [0xa2, 'stuvwxyz'],
  [0xc1, 'ABCDEFGHI'],
  [0xd1, 'JKLMNOPQR'],
  [0xe2, 'STUVWXYZ'],
  [0xf0, '0123456789'],
]

/** Tab, form feed, carriage return, new line and line feed. */
const WHITE_SPACE = [0x05, 0x0c, 0x0d, 0x15, 0x25]
const CONTROL = 0x01

/** By byte: its ASCII if it is invariant, and otherwise a high byte of its own. */
const asciiOrder = /* @__PURE__ */ once(() => {
  const order = new Uint8Array(256).fill(CONTROL, 0, 0x40)
  for (const byte of WHITE_SPACE) order[byte] = LINE_FEED
  for (const [first, run] of INVARIANTS) {
    for (let at = 0; at < run.length; at++) order[first + at] = run.charCodeAt(at)
  }
  for (let byte = 0x40, next = 0x80; byte < 0x100; byte++) order[byte] ||= next++
  return order
})

/** Lets the words of EBCDIC text be picked and scored as those of any other page are. */
export function toAsciiOrder(bytes: Uint8Array): Uint8Array {
  const order = asciiOrder()
  return bytes.map((byte) => order[byte])
}

/** The layout for such words. `entries` are those of the last bytes of the page. */
export function layoutInAsciiOrder(entries: number[]): number[] {
  const layout = asciiLayout().slice()
  asciiOrder().forEach((moved, byte) => {
    if (moved >= 0x80) layout[moved] = entries[entries.length - 0x100 + byte]
  })
  return layout
}

/** Brackets, quotes and the like, which stand at these bytes in most pages. */
const VARIANT_PUNCTUATION = [0x4a, 0x4f, 0x5a, 0x5b, 0x5f, 0x79, 0x7b, 0x7c, 0x7f]
const MOST_LEADING_ACCENTS = 2

/**
 * Whether the input may be EBCDIC, for all that comes before its first high byte. Spaces and
 * punctuation there look like ASCII. More input never turns a no into a yes.
 */
export function mayStartEbcdic(head: number[]): boolean {
  const order = asciiOrder()
  let accents = 0
  for (let at = 0; at < head.length; at++) {
    const byte = head[at]
    if (byte >= 0x80) return true
    if (order[byte] === CONTROL && byte >= LINE_FEED) return false
    if (order[byte] >= 0x80 && !VARIANT_PUNCTUATION.includes(byte)) accents++
    if (accents > MOST_LEADING_ACCENTS) return false
  }
  return head.length < HEAD_LENGTH
}

const CONTROL_COST = 20
const DIGIT_COST = 3.75
const PUNCTUATION_COST = 5.5
const VARIANT_COST = 9
/** A page for another script has all its letters there. */
const VARIANT_IN_WORD_COST = 5
const REPEAT_COST = 1.5
const CASE_CHANGE_COST = 7
/** Text costs less than this for each byte. */
const MOST_COST_PER_BYTE = 8

/** The cost of the bytes as EBCDIC text in any page, or Infinity if they are not that. */
export function ebcdicCost(head: number[]): number {
  const order = asciiOrder()
  let controls = 0
  for (const byte of head) {
    // Records may hold a few binary fields, but not ASCII's spaces between words.
    if (order[byte] === CONTROL && ++controls * 16 > head.length) return Infinity
  }
  const text = toAsciiOrder(new Uint8Array(head))
  const hasSpaces = text.filter((byte) => byte === SPACE).length * 16 > text.length
  let cost = 0
  text.forEach((byte, at) => {
    const last = at > 0 ? text[at - 1] : SPACE
    if (isLetter(byte)) {
      const isOddCapital = isLowerCase(last) && !isLowerCase(byte)
      const isTripled = byte === last && byte === text[at - 2]
      cost += isOddCapital || isTripled || isDigit(last) ? CASE_CHANGE_COST : 0.25
    } else if (isDigit(byte)) cost += DIGIT_COST + (isLetter(last) ? CASE_CHANGE_COST / 2 : 0)
    else if (byte === CONTROL) cost += CONTROL_COST
    else if (at > 0 && byte === last && byte < 0x80) cost += REPEAT_COST
    else if (byte >= 0x80) cost += hasSpaces && last >= 0x80 ? VARIANT_IN_WORD_COST : VARIANT_COST
    else if (byte !== SPACE) cost += PUNCTUATION_COST
  })
  const costIn = (number: number): number => {
    const language = languages()[number]
    return letterCost(language, language.asciiPlaces, text, 0, text.length)
  }
  cost += Math.min(costIn(ENGLISH), costIn(WESTERN))
  return cost < MOST_COST_PER_BYTE * head.length ? cost : Infinity
}
