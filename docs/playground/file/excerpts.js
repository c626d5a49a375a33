// Short pieces of two texts, from the place where they first differ.
import { withReplacements } from './text-chunks.js'

const LEAD_IN = 16
export const EXCERPT_LENGTH = 72

export function firstDifference(text, other) {
  if (text === other) return text.length
  let at = 0
  while (text[at] === other[at]) at++
  return at
}

/** Part of one line, from the start of a word shortly before `index`. */
export function excerptAt(text, index) {
  const leadIn = text.slice(Math.max(0, index - LEAD_IN), index)
  const skipped = /^[^]*[\r\n]/.exec(leadIn) ?? (index > LEAD_IN ? /^\S* /.exec(leadIn) : null)
  const start = index - leadIn.length + (skipped?.[0].length ?? 0)
  const excerpt = withReplacements(text.slice(start, start + EXCERPT_LENGTH))
  return excerpt.replace(/^\p{Cs}|[\r\n][^]*|\p{Cs}$/gu, '')
}
