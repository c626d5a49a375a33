import { IS_LITTLE_ENDIAN } from './bytes.js'
import type * as base from './decode-double-byte.js'
import { once } from './once.js'
import { rangeOf } from './views.js'

const SHORTEST_INPUT = 256

/** Neither ASCII nor part of any pair, so both loops stop at it with no test of their own. */
const STOP = 0xff

/** The pair table, keyed by the two bytes as a little-endian word. */
function byWord(pairs: Uint16Array): Uint16Array {
  const table = new Uint16Array(0x10000)
  for (let lead = 0x80, pair = 0x8000; lead < STOP; lead++) {
    for (let word = lead; word < 0x10000; word += 0x100) table[word] = pairs[pair++]
  }
  return table
}

/** A copy of `block` that can be read as words, and ends in `STOP`. */
function wordsOf(block: Uint8Array): Uint16Array {
  const words = new Uint16Array((block.length >> 1) + 2)
  const bytes = new Uint8Array(words.buffer)
  bytes.set(block)
  bytes[block.length] = STOP
  return words
}

// On an interpreter, reading a pair as one word saves a third of the work.
export const fastDoubleByteScan: typeof base.fastDoubleByteScan = (pairs) => {
  const lookups = once(() => byWord(pairs()))
  return (input, end, units, cursor) => {
    if (end - cursor.read < SHORTEST_INPUT || !IS_LITTLE_ENDIAN) return
    const table = lookups()
    const evenWords = wordsOf(rangeOf(input, cursor.read, end))
    const oddWords = wordsOf(rangeOf(input, cursor.read + 1, end))
    const bytes = new Uint8Array(evenWords.buffer)
    let read = 0
    let { written } = cursor
    for (let unit = 0; ;) {
      for (; (unit = bytes[read]) < 0x80; read++, written++) units[written] = unit
      const words = read & 1 ? oddWords : evenWords
      const before = written
      for (let at = read >> 1; (unit = table[words[at]]); at++, written++) units[written] = unit
      if (written === before) break
      read += 2 * (written - before)
    }
    cursor.read += read
    cursor.written = written
  }
}
