// An excerpt of each likely reading, from the place where it departs from the first.
import { textChunks } from './text-chunks.js'

const MOST_READINGS = 6
const LEAD_IN = 16
const EXCERPT_LENGTH = 72

/** The commonest wrong reading of anything, so it is always shown. */
const USUAL_DEFAULT = 'windows-1252'

function firstDifference(text, other) {
  if (text === other) return text.length
  let at = 0
  while (text[at] === other[at]) at++
  return at
}

/** Part of one line, from the start of a word shortly before `index`. */
function excerptAt(text, index) {
  const leadIn = text.slice(Math.max(0, index - LEAD_IN), index)
  const skipped = /^[^]*[\r\n]/.exec(leadIn) ?? (index > LEAD_IN ? /^\S* /.exec(leadIn) : null)
  const start = index - leadIn.length + (skipped?.[0].length ?? 0)
  return text.slice(start, start + EXCERPT_LENGTH).replace(/^\p{Cs}|[\r\n][^]*|\p{Cs}$/gu, '')
}

/** The excerpts where the two readings first differ, or undefined if they never do. */
function contrast(bytes, encoding, rival) {
  const rivalChunks = textChunks(bytes, rival)
  let texts = ['', '']
  for (const { text, done } of textChunks(bytes, encoding)) {
    texts = [texts[0] + text, texts[1] + rivalChunks.next().value.text]
    const at = firstDifference(...texts)
    const hasEnough = done === 1 || texts.every(({ length }) => length > at + EXCERPT_LENGTH)
    if (hasEnough && texts[0] !== texts[1]) return texts.map((one) => excerptAt(one, at))
    texts = texts.map((one) => one.slice(Math.max(0, at - EXCERPT_LENGTH)))
  }
}

/** Gives `{ encoding, excerpt }` for `first` and each rival that reads otherwise, if any does. */
export function likelyReadings(bytes, first, rivals) {
  const readings = []
  for (const encoding of new Set([...rivals, USUAL_DEFAULT])) {
    const excerpts = encoding !== first && contrast(bytes, first, encoding)
    if (!excerpts) continue
    if (readings.length === 0) readings.push({ encoding: first, excerpt: excerpts[0] })
    const isRepeat = readings.some(({ excerpt }) => excerpt === excerpts[1])
    if (isRepeat && !rivals.includes(encoding)) continue
    if (readings.length === MOST_READINGS && encoding === USUAL_DEFAULT) readings.pop()
    if (readings.length < MOST_READINGS) readings.push({ encoding, excerpt: excerpts[1] })
  }
  return readings
}
