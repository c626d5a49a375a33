// Repairs garbled text that comes in chunks.
import { repairText } from '../shared/library.js'
import { textChunks } from './text-chunks.js'

/**
 * Where a chunk may be cut, the best first. The library judges whole lines, and no garbled character
 * has two ASCII characters in it.
 */
const SAFE_STARTS = [/^[^]*[\r\n]/, /^[^]*[ -~](?= )/, /^[^]*[ -~](?=[ -~])/]

function safeLength(text) {
  for (const pattern of SAFE_STARTS) {
    const start = pattern.exec(text)
    if (start) return start[0].length
  }
  return 0
}

/** Gives a function from each chunk to `{ original, text }`. It holds an unfinished line back. */
export function createRepairer() {
  let held = ''
  return ({ text, done }) => {
    const length = done === 1 ? text.length : safeLength(text)
    const original = length > 0 || done === 1 ? held + text.slice(0, length) : ''
    held = original ? text.slice(length) : held + text
    return { original, text: repairText(original) }
  }
}

/** As `textChunks`, with the repair if the reading asks for it. */
export function* finalChunks(bytes, reading, options) {
  const repair = reading.repair && createRepairer()
  for (const chunk of textChunks(bytes, reading, options)) {
    yield repair ? { ...chunk, text: repair(chunk).text } : chunk
  }
}
