// An excerpt of each likely reading, from the place where it departs from the first.
import { EXCERPT_LENGTH, excerptAt, firstDifference } from './excerpts.js'
import { textChunks } from './text-chunks.js'

/** The commonest wrong reading of anything, so it is always shown. */
const USUAL_DEFAULT = 'windows-1252'

/** Returns the excerpts where the two readings first differ, or undefined if they never do. */
function* contrast(bytes, reading, rival) {
  const rivalChunks = textChunks(bytes, rival)
  let texts = ['', '']
  for (const { text, done } of textChunks(bytes, reading)) {
    texts = [texts[0] + text, texts[1] + rivalChunks.next().value.text]
    const at = firstDifference(...texts)
    const hasEnough = done === 1 || texts.every(({ length }) => length > at + EXCERPT_LENGTH)
    if (hasEnough && texts[0] !== texts[1]) return texts.map((one) => excerptAt(one, at))
    texts = texts.map((one) => one.slice(Math.max(0, at - EXCERPT_LENGTH)))
    yield { progress: { step: 'Comparing the readings', done } }
  }
}

/** Sets `reading` against the first row, or against another that would show the same excerpt. */
function* rowFor(bytes, reading, first, rows) {
  const [instead, excerpt] = (yield* contrast(bytes, first, reading)) ?? []
  if (excerpt === undefined) return undefined
  const twin = rows.find((row) => row.excerpt === excerpt)?.reading
  if (!twin) return { reading, excerpt, against: first, instead }
  const excerpts = yield* contrast(bytes, twin, reading)
  return excerpts && { reading, excerpt: excerpts[1], against: twin, instead: excerpts[0] }
}

/**
 * Returns `{ reading, excerpt, against, instead }` for `first` and each rival that reads otherwise,
 * if any does. `instead` is what the reading `against` has at that place.
 */
export function* likelyReadings(bytes, first, rivals) {
  const hasUsual = [first, ...rivals].some(({ charset }) => charset === USUAL_DEFAULT)
  const rows = []
  for (const reading of hasUsual ? rivals : [...rivals, { charset: USUAL_DEFAULT }]) {
    const row = yield* rowFor(bytes, reading, first, rows)
    if (row) rows.push(row)
  }
  return rows.length > 0 ? [{ ...rows[0], reading: first, excerpt: rows[0].instead }, ...rows] : []
}
