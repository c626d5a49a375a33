// The start of a file's text, as the page shows it.
import { INVISIBLE } from '../shared/invisible.js'
import { repairText } from '../shared/library.js'
import { EVERY_BAD, textChunks } from './text-chunks.js'

const PREVIEW_BYTES = 16 * 1024
/** Each mark is an element, and thousands of them would make the page stutter. */
const MOST_MARKS = 400

const indexesOf = (text, pattern) => Array.from(text.matchAll(pattern), ({ index }) => index)

/** `pieces` holds strings and, between them, bad sequences. */
export function preview(bytes, reading) {
  const sequences = []
  const onBad = (sequence) => sequences.push(sequence)
  const [chunk] = textChunks(bytes, reading, { onBad, chunkBytes: PREVIEW_BYTES })
  const text = reading.repair ? repairText(chunk.text) : chunk.text
  const marks = [...indexesOf(text, EVERY_BAD), ...indexesOf(text, INVISIBLE)]
  const end = marks.sort((a, b) => a - b)[MOST_MARKS] ?? text.length
  const runs = text.slice(0, end).split(EVERY_BAD)
  return {
    pieces: runs.flatMap((run, at) => (at === 0 ? [run] : [sequences[at - 1], run])),
    isWhole: chunk.done === 1 && end === text.length,
  }
}
