// What the page shows of a file in one encoding: a preview, then a report on all of its errors.
import { INVISIBLE } from '../shared/invisible.js'
import { textChunks } from './text-chunks.js'

const PREVIEW_BYTES = 16 * 1024
/** Each mark is an element, and thousands of them would make the page stutter. */
const MOST_MARKS = 400
const MOST_LISTED = 100
const CONTEXT_LENGTH = 24

/** A file may really hold U+FFFD, but no decoder gives a lone surrogate. */
const PLACEHOLDER = '\udc00'
const PLACEHOLDERS = /\udc00/gu

const indexesOf = (text, pattern) => Array.from(text.matchAll(pattern), ({ index }) => index)

/** Keeps the first `most` bad sequences. Its `malformed` leaves a placeholder for each of those. */
function recordErrors(most) {
  const errors = {
    count: 0,
    sequences: [],
    malformed({ offset, bytes }) {
      if (++errors.count > most) return '\ufffd'
      errors.sequences.push({ offset, bytes })
      return PLACEHOLDER
    },
  }
  return errors
}

/** `pieces` holds strings and, between them, bad sequences. */
export function preview(bytes, encoding) {
  const { malformed, sequences } = recordErrors(MOST_MARKS + 1)
  const [{ text, done }] = textChunks(bytes, encoding, { malformed, chunkBytes: PREVIEW_BYTES })
  const marks = [...indexesOf(text, PLACEHOLDERS), ...indexesOf(text, INVISIBLE)]
  const end = marks.sort((a, b) => a - b)[MOST_MARKS] ?? text.length
  const runs = text.slice(0, end).split(PLACEHOLDERS)
  return {
    pieces: runs.flatMap((run, at) => (at === 0 ? [run] : [sequences[at - 1], run])),
    isWhole: done === 1 && end === text.length,
  }
}

/** The text on either side of `index`, within its line. */
function contextOf(text, index) {
  const before = text.slice(Math.max(0, index - CONTEXT_LENGTH), index)
  const after = text.slice(index + 1, index + 1 + CONTEXT_LENGTH)
  return {
    before: before.replace(/^[^]*[\r\n]|^\p{Cs}/u, ''),
    after: after.replace(/[\r\n][^]*|\p{Cs}$/u, ''),
  }
}

export function* inspect(bytes, encoding) {
  yield { preview: preview(bytes, encoding) }
  const errors = recordErrors(MOST_LISTED)
  const listed = []
  for (const { text, done } of textChunks(bytes, encoding, { malformed: errors.malformed })) {
    if (listed.length < errors.sequences.length) {
      const shown = text.replace(PLACEHOLDERS, '\ufffd')
      for (const index of indexesOf(text, PLACEHOLDERS)) {
        listed.push({ ...errors.sequences[listed.length], ...contextOf(shown, index) })
      }
    }
    yield { progress: { step: 'Checking every byte', done } }
  }
  yield { errors: { count: errors.count, listed } }
}
