// Undoes misread UTF-8. Each line is judged on its own.
import { LOST, type Misreading, misreadings, readSequence, sequenceLength } from './misreadings.js'
import { findDamage } from './scan.js'
import { isLineBreak, readStretch, type Stretch, SURE_GAIN } from './stretches.js'

/** Enough for three layers of each of several misreadings in one line. */
const MOST_STEPS = 16
/** The most that a stretch may lose by its repair, however much damage is around it. */
const MOST_LENIENCE = 10

/**
 * Repeats `step` until it changes nothing, so that a second call has nothing left to do. Text that
 * does not settle soon, which no accident produces, stays as it is.
 */
export function settle(text: string, step: (text: string) => string): string {
  let current = text
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const next = step(current)
    if (next === current) return current
    current = next
  }
  return text
}

/** "Ã©" is also UTF-8 in Mac Roman, for a rare accent, but even among such damage it means "é". */
const hasBetterReading = (line: string, { start, end, gain }: Stretch): boolean => {
  const western = readStretch(line, start, misreadings()[0], end)
  return western.end === end && western.gain > gain + SURE_GAIN
}

/**
 * Sure damage vouches for the doubtful stretches near it, such as "Рё" for "и", as far as the next
 * character that cannot have been misread in the same way.
 */
function damagedStretches(line: string, bytes: Misreading): Stretch[] {
  const damaged: Stretch[] = []
  let group: Stretch[] = []
  let sureCharacters = 0
  const endGroup = (isWholeLine: boolean): void => {
    const lenience = isWholeLine ? Math.min(sureCharacters, MOST_LENIENCE) : 0
    if (sureCharacters > 0) for (const one of group) if (one.gain > -lenience) damaged.push(one)
    group = []
    sureCharacters = 0
  }
  let isAllExplained = true
  for (let at = 0; at < line.length;) {
    const unit = line.charCodeAt(at)
    const sequence = readSequence(line, at, bytes)
    if (sequence >= 0) {
      const stretch = readStretch(line, at, bytes)
      if (bytes === misreadings()[0] || !hasBetterReading(line, stretch)) group.push(stretch)
      if (stretch.gain >= SURE_GAIN) sureCharacters += stretch.repaired.length
      at = stretch.end
    } else if (sequence === LOST) {
      at += sequenceLength(bytes[unit])
    } else {
      if (unit > 0x7f && unit !== 0xfffd) {
        isAllExplained = false
        if (group.length > 0) endGroup(false)
      }
      at++
    }
  }
  endGroup(isAllExplained)
  return damaged
}

/** Undoes the misreading that explains the most characters, which is the outermost. */
function removeLayer(line: string): string {
  if (findDamage(line, 0) < 0) return line
  let best: Stretch[] = []
  let mostExplained = 0
  let mostGain = 0
  for (const bytes of misreadings()) {
    const stretches = damagedStretches(line, bytes)
    const explained = stretches.reduce((sum, { start, end }) => sum + end - start, 0)
    const gain = stretches.reduce((sum, stretch) => sum + stretch.gain, 0)
    // "┼¥" is "ž" in cp850 and "ŝ" in cp437.
    if ((explained - mostExplained || gain - mostGain) <= 0) continue
    mostGain = gain
    best = stretches
    mostExplained = explained
  }
  const parts: string[] = []
  let copied = 0
  for (const { start, end, repaired } of best) {
    parts.push(line.slice(copied, start), repaired)
    copied = end
  }
  return parts.join('') + line.slice(copied)
}

export function repairLines(text: string): string {
  const parts: string[] = []
  let copied = 0
  for (let at = findDamage(text, 0); at >= 0; at = findDamage(text, copied)) {
    let start = at
    let end = at
    while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--
    while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++
    parts.push(text.slice(copied, start), settle(text.slice(start, end), removeLayer))
    copied = end
  }
  return parts.join('') + text.slice(copied)
}
