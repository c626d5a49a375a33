// What the page shows of a file in one encoding: a preview, then a report on all of its errors.
import { INVISIBLE } from '../shared/invisible.js'
import { badSequences } from './bad-sequences.js'
import { errorIndexes, textChunks } from './text-chunks.js'

const PREVIEW_BYTES = 16 * 1024
/** Each mark is an element, and thousands of them would make the page stutter. */
const MOST_MARKS = 400
const MOST_LISTED = 100
const CONTEXT_LENGTH = 24

/** `pieces` holds strings and, between them, bad sequences. */
export function preview(bytes, encoding) {
  const [chunk] = textChunks(bytes, encoding, PREVIEW_BYTES)
  const { text } = chunk
  const indexes = errorIndexes(chunk)
  const invisibles = Array.from(text.matchAll(INVISIBLE), ({ index }) => index)
  const end = [...indexes, ...invisibles].sort((a, b) => a - b)[MOST_MARKS] ?? text.length

  const sequences = badSequences(bytes, encoding)
  const pieces = []
  let start = 0
  for (const index of indexes.filter((index) => index < end)) {
    pieces.push(text.slice(start, index), sequences.next().value)
    start = index + 1
  }
  pieces.push(text.slice(start, end))
  return { pieces, isWhole: chunk.done === 1 && end === text.length }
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
  const sequences = badSequences(bytes, encoding)
  const listed = []
  let count = 0
  for (const chunk of textChunks(bytes, encoding)) {
    const indexes = errorIndexes(chunk)
    count += indexes.length
    for (const index of indexes.slice(0, MOST_LISTED - listed.length)) {
      listed.push({ ...sequences.next().value, ...contextOf(chunk.text, index) })
    }
    yield { progress: { step: 'Checking every byte', done: chunk.done } }
  }
  yield { errors: { count, listed } }
}
