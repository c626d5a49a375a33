// Repairs garbled text as it comes, a line at a time. The text alone decides where it is divided,
// so the result does not depend on where the reads were cut.
import { repairText } from 'web-encoding-polyfill/charsets'
import type { Hints } from './options.js'

/** A longer line is repaired in parts. */
const LONGEST_PART = 16_384
/** More than one character takes up after it was garbled three times. */
const SEAM_LENGTH = 128

export interface Repaired {
  readonly original: string
  readonly text: string
}

export interface Repairer {
  /** Holds back an unfinished line. Without `text`, it gives that up. */
  repair(text?: string): Repaired[]
  changedLines(): number
}

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r'

/** Where to cut a long line so that no garbled character is cut. */
function seamIn(part: string): number {
  for (let at = part.length - 1; at > part.length / 2; at--) {
    // A space after a high character may once have been a no-break space, and part of it.
    if (part[at - 1] < '\x80' && part[at] <= ' ') return at
  }
  const end = part.slice(-3 * SEAM_LENGTH)
  const whole = repairText(end)
  for (let at = 2 * SEAM_LENGTH; at > SEAM_LENGTH; at--) {
    if (/[\udc00-\udfff]/.test(end[at])) continue
    const isHarmless = repairText(end.slice(0, at)) + repairText(end.slice(at)) === whole
    if (isHarmless) return part.length - end.length + at
  }
  return part.length - (/[\ud800-\udbff]$/.test(part) ? 1 : 0)
}

export function createRepairer(hints?: Hints): Repairer {
  const nextPart = new RegExp(`[^\r\n]{0,${LONGEST_PART - 1}}[^]`, 'y')
  let held = ''
  let changedLines = 0
  let isLineCounted = false

  function repairPart(original: string): Repaired {
    const text = /[^\0-\x7f]/.test(original) ? repairText(original, hints) : original
    if (text !== original && !isLineCounted) changedLines++
    isLineCounted = (isLineCounted || text !== original) && !isLineEnd(original.at(-1)!)
    return { original, text }
  }

  return {
    repair(text) {
      const all = held + (text ?? '')
      const parts: Repaired[] = []
      let at = 0
      while (at < all.length) {
        nextPart.lastIndex = at
        let [part] = nextPart.exec(all)!
        if (!isLineEnd(part.at(-1)!)) {
          if (part.length === LONGEST_PART) part = part.slice(0, seamIn(part))
          else if (text !== undefined) break
        }
        parts.push(repairPart(part))
        at += part.length
      }
      held = all.slice(at)
      return parts
    },
    changedLines: () => changedLines,
  }
}

/** The length of the garbled form of `character`, if `original` has one at `at`. */
function garbledLength(character: string, original: string, at: number): number | undefined {
  for (let length = 2; length <= SEAM_LENGTH && at + length <= original.length; length++) {
    // Alone it may look harmless, but three in a row are plainly damage.
    const garbled = original.slice(at, at + length)
    if (repairText(garbled.repeat(3)) === character.repeat(3)) return length
  }
  return undefined
}

/** Where the character at `index` of `text` came from, or else the nearest place known before it. */
function traceWithin({ original, text }: Repaired, index: number): number {
  let at = 0
  while (at < index && original[at] === text[at]) at++
  // A garbled character may start with itself, as "Ã" does.
  while (at > 0 && at < index && text[at - 1] > '\x7f') at--
  for (const character of text.slice(at, index)) {
    const mayBeGarbled = character > '\x7f' && original[at + 1] > '\x7f'
    const length =
      mayBeGarbled || original[at] !== character[0]
        ? garbledLength(character, original, at)
        : undefined
    if (length) at += length
    else if (original.startsWith(character, at)) at += character.length
    else return at
  }
  return at
}

/** The index in the parts' original text of the character at `index` of their repaired text. */
export function originalIndex(parts: Repaired[], index: number): number {
  let before = 0
  for (const part of parts) {
    const { original, text } = part
    if (index < text.length) {
      const rest = text.slice(index)
      if (original.endsWith(rest)) return before + original.length - rest.length
      return before + traceWithin(part, index)
    }
    index -= text.length
    before += original.length
  }
  return before
}
