// The first bytes of an input, to look at before it is read.
import type { Chunks } from './input.js'

/** Enough for two UTF-16 characters. */
const SHORTEST_HEAD = 4
const LONGEST_HEAD = 4096

/** Returns the first bytes, and all the chunks, those bytes included. */
export async function peek(source: Chunks): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const rest = source[Symbol.asyncIterator]()
  let first: Uint8Array = new Uint8Array()
  for (let next; first.length < SHORTEST_HEAD && !(next = await rest.next()).done;) {
    first = Buffer.concat([first, next.value])
  }
  async function* chunks() {
    try {
      yield first
      yield* { [Symbol.asyncIterator]: () => rest }
    } finally {
      await rest.return?.()
    }
  }
  return { head: first.subarray(0, LONGEST_HEAD), chunks: chunks() }
}

/** Text has no such controls, but they are the high bytes of most alphabets in UTF-16. */
export const countLowControls = (head: Uint8Array): number =>
  head.filter((byte) => byte < 0x09 || byte === 0x0e).length
