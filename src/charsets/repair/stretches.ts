// A stretch is a run of characters that is UTF-8 under one misreading. It may be so by chance.
import { LOST, type Misreading, readSequence, SPACE, sequenceLength } from './misreadings.js'
import {
  DRAWING,
  isBoxDrawing,
  isCapital,
  isLetter,
  oddness,
  rarity,
  scriptOf,
} from './plausibility.js'

export interface Stretch {
  readonly start: number
  readonly end: number
  readonly repaired: string
  /** By how many points the repair is more plausible than the text as it stands. */
  readonly gain: number
}

/** A stretch with this gain is damage, whatever else its line holds. */
export const SURE_GAIN = 5

/** For each continuation byte, since few characters of right text happen to be one. */
const CONTINUATION_GAIN = 2
/** For each letter of one script from the third on, since chance seldom makes more than two. */
const RUN_GAIN = 2
/** For a space that has to be taken for a no-break space. */
const SPACE_COST = 2
/** For a stretch that leaves part of its word or drawing unexplained, as "Рі" does in "Рівне". */
const PART_COST = 6

/** Where two spaces have run together, as in "Ã la", this follows the word "à". */
const NEXT_WORD = /^(?:[A-Z\d]|l['â]|(?:la|une?|ce|cette|tous|jour)(?![^ .,]))/

/** The second character belongs to the number after it, as in "220В±10%", "≈£5" and "Р№12". */
const SIGN_OF_NUMBER = /^(?:[ÅØВ]±|≈[£¥]|.№) ?\d/

export const isLineBreak = (unit: number): boolean => unit === 0x0a || unit === 0x0d

const unitAt = (text: string, at: number): number =>
  at >= 0 && at < text.length ? text.charCodeAt(at) : 0x0a

/** What the first character of a sequence says, beyond its kind. */
function leadGain(text: string, at: number, byte: number): number {
  const unit = text.charCodeAt(at)
  // "â" leads to punctuation and signs, as in "âœ“".
  if (byte > 0xc5) return byte === 0xe2 && unit === 0xe2 ? 2 : 0
  // "Â" hardly ever ends a word, but "В" is a Russian one.
  if (byte === 0xc2) return unit === 0xc2 ? 4 : isLetter(unit) ? 0 : 2
  const startsWord = unit < 0x180 && !isLetter(unitAt(text, at - 1))
  if (byte === 0xc3) return startsWord ? 4 : 2
  // On its own, "Å²" is a unit.
  if (!startsWord || !isLetter(unitAt(text, at + 2))) return 0
  // With a no-break space it is "Š". The Norwegian word "Å" has a plain one after it.
  return text[at + 1] === '\xa0' ? 3 : 2
}

/** For a letter and a space, which are more often the end of a word than a sequence. */
function wordEndGain(text: string, at: number): number {
  const before = unitAt(text, at - 1)
  const after = unitAt(text, at + 2)
  if (isCapital(before) && isCapital(after)) return -SPACE_COST
  if (isLetter(before)) return 0
  // "Ã" is no word, as "Å" and "Â" are, but it may stand in a list of letters.
  if (text[at] === 'Ã' && /^[A-Z]?[a-z\d]/.test(text.slice(at + 2, at + 4))) return 1
  if (before > SPACE) return /[\d.,:;!?)>]Â/.test(text.slice(at - 1, at + 1)) ? 1 : 0
  return after === SPACE ? 1 : -SPACE_COST
}

/** Whether the character at `at` is of the misread page, and is not what is left of a sequence. */
function isUnexplained(text: string, at: number, bytes: Misreading): boolean {
  const unit = unitAt(text, at)
  if (!bytes[unit] || !(isLetter(unit) || isBoxDrawing(unit))) return false
  for (let start = Math.max(0, at - 3); start <= at; start++) {
    const reaches = start + sequenceLength(bytes[text.charCodeAt(start)]) > at
    if (reaches && readSequence(text, start, bytes) === LOST) return false
  }
  return true
}

/** Up to two characters of the same line, from `at` in the direction of `step`. */
function contextOf(text: string, at: number, step: 1 | -1): string {
  if (isLineBreak(unitAt(text, at))) return ''
  if (isLineBreak(unitAt(text, at + step))) return text[at]
  return step > 0 ? text.slice(at, at + 2) : text.slice(at - 1, at + 1)
}

/**
 * The longest stretch from `start`, which is empty if no sequence starts there. It is cut short once
 * it has passed `limit`.
 */
export function readStretch(
  text: string,
  start: number,
  bytes: Misreading,
  limit = text.length,
): Stretch {
  let end = start
  let repaired = ''
  let gain = 0
  let lastScript = 0
  while (end < text.length && end <= limit) {
    const codePoint = readSequence(text, end, bytes)
    if (codePoint < 0) break
    const character = String.fromCodePoint(codePoint)
    const lead = text.charCodeAt(end)
    const sequenceEnd = end + sequenceLength(bytes[lead])
    const isDrawing = isBoxDrawing(lead) && DRAWING.test(text.slice(end, end + 2))
    if (!isDrawing) gain += leadGain(text, end, bytes[lead])
    while (++end < sequenceEnd) {
      if (text.charCodeAt(end) === SPACE) gain -= SPACE_COST
      if (!isDrawing) gain += CONTINUATION_GAIN
    }
    // A rare script is a surprise only once.
    const script = codePoint < 0xe000 && !isDrawing ? scriptOf(codePoint) : 0
    gain -= script && script === lastScript ? Math.min(rarity(character), 1) : rarity(character)
    if (script && script === lastScript && repaired.length > 1) gain += RUN_GAIN
    lastScript = script
    repaired += character
  }
  if (end > start) {
    const before = contextOf(text, start - 1, -1)
    const after = contextOf(text, end, 1)
    if (
      text[end - 1] === ' ' &&
      repaired.endsWith('à') &&
      NEXT_WORD.test(text.slice(end, end + 6))
    ) {
      if (!isLetter(unitAt(before + repaired, before.length + repaired.length - 2))) repaired += ' '
    }
    gain += oddness(before + text.slice(start, end) + after) - oddness(before + repaired + after)
    if (isUnexplained(text, start - 1, bytes)) gain -= PART_COST
    if (isUnexplained(text, end, bytes)) gain -= PART_COST
    if (end === start + 2 && text[start + 1] === ' ') gain += wordEndGain(text, start)
    if (end === start + 2 && SIGN_OF_NUMBER.test(text.slice(start, end + 2))) gain -= SURE_GAIN
    // The repair may look odd only because another layer lies under it.
    if (repaired.length > 1 && readSequence(repaired, 0, bytes) >= 0) {
      gain += Math.max(0, readStretch(before + repaired + after, before.length, bytes).gain)
    }
  }
  return { start, end, repaired, gain }
}
