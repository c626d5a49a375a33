// A stretch is a run of characters that is UTF-8 under one misreading. It may be so by chance.
import { LOST, type Misreading, readSequence, SPACE, sequenceLength } from './misreadings.js'
import { isBoxDrawing, isLetter, oddness, rarity } from './plausibility.js'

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
/** For a space that has to be taken for a no-break space. */
const SPACE_COST = 2
/** For a stretch that leaves part of its word or drawing unexplained, as "Рі" does in "Рівне". */
const PART_COST = 6

export const isLineBreak = (unit: number): boolean => unit === 0x0a || unit === 0x0d

const unitAt = (text: string, at: number): number =>
  at >= 0 && at < text.length ? text.charCodeAt(at) : 0x0a

/** What the first character of a sequence says, beyond its kind. */
function leadGain(text: string, at: number, byte: number): number {
  const unit = text.charCodeAt(at)
  if (byte > 0xc5) return 0
  // "Â" hardly ever ends a word, but "В" is a Russian one.
  if (byte === 0xc2) return unit === 0xc2 ? 4 : isLetter(unit) ? 0 : 2
  const startsWord = unit < 0x180 && !isLetter(unitAt(text, at - 1))
  return (byte === 0xc3 ? 2 : 0) + (startsWord ? 2 : 0)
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

/** The longest stretch from `start`, which is empty if no sequence starts there. */
export function readStretch(text: string, start: number, bytes: Misreading): Stretch {
  let end = start
  let repaired = ''
  let gain = 0
  while (end < text.length) {
    const codePoint = readSequence(text, end, bytes)
    if (codePoint < 0) break
    const character = String.fromCodePoint(codePoint)
    const lead = text.charCodeAt(end)
    const sequenceEnd = end + sequenceLength(bytes[lead])
    // Drawings, such as "├┤", are full of chance sequences.
    const isDrawing = isBoxDrawing(lead) && isBoxDrawing(text.charCodeAt(end + 1))
    if (!isDrawing) gain += leadGain(text, end, bytes[lead])
    while (++end < sequenceEnd) {
      if (text.charCodeAt(end) === SPACE) gain -= SPACE_COST
      if (!isDrawing) gain += CONTINUATION_GAIN
    }
    gain -= rarity(character)
    repaired += character
  }
  if (end > start) {
    const before = contextOf(text, start - 1, -1)
    const after = contextOf(text, end, 1)
    gain += oddness(before + text.slice(start, end) + after) - oddness(before + repaired + after)
    if (isUnexplained(text, start - 1, bytes)) gain -= PART_COST
    if (isUnexplained(text, end, bytes)) gain -= PART_COST
    // A letter on its own, as in "À Â Ä", is only a word.
    const isLoneLetter = end === start + 2 && text[start + 1] === ' ' && /^$|\s$/.test(before)
    if (isLoneLetter) gain -= after[0] === ' ' ? -1 : SPACE_COST
  }
  return { start, end, repaired, gain }
}
