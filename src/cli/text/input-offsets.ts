// Finds where in the input a decoded character came from. A decoder does not tell that, so a second
// one follows a chunk behind, and takes single bytes as it nears the character.
import { type CharsetDecoder, createCharsetDecoder } from 'web-encoding-polyfill/charsets'
import type { ReadOptions } from './options.js'
import { createSubsetDecoder } from './subsets.js'

/** This is longer than any character plus an escape sequence before it. */
const MARGIN = 8

export interface OffsetFinder {
  /** Call this with each chunk before it is decoded. */
  add(chunk: Uint8Array): void
  /** Call this with the offset of each bad sequence that is dropped. */
  drop(offset: number): void
  /** Call this with the length of the text that each chunk gave. */
  addText(length: number): void
  /** The offset of the character at `index` of the text not yet passed. It can be asked only once. */
  find(index: number): number
  /** Call this when done with the next `length` code units of text. */
  pass(length: number): void
}

/** `leader` is the decoder whose text is meant. It must drop bad sequences, or stop at them. */
export function createOffsetFinder(
  leader: CharsetDecoder,
  { fromSubset: subset, fallback }: ReadOptions,
): OffsetFinder {
  const unread: Uint8Array[] = []
  /** The texts that are not wholly passed, each with the number of bytes that had come by then. */
  const texts: { length: number; end: number; isChosen: boolean }[] = []
  /** How much of the first of those is passed. */
  let passed = 0
  let received = 0
  let dropped: number[] = []
  let follower: CharsetDecoder | undefined
  /** The offset of the first unread byte. */
  let position = 0
  /** The offset of the first byte that has not produced any text yet. */
  let start = 0
  /** How many code units come before the one that is sought. Negative once that is out. */
  let left = 0

  function take(most: number): Uint8Array {
    const bytes = unread[0].subarray(0, most)
    if (bytes.length === unread[0].length) unread.shift()
    else unread[0] = unread[0].subarray(most)
    position += bytes.length
    return bytes
  }

  /** Reads on until the character at `index` is out, and returns its offset. */
  function follow(charset: string, index: number, end = received): number {
    left = index
    if (!follower) {
      const origin = position
      const malformed = ({ offset, length }: { offset: number; length: number }) => {
        start = origin + offset + length
        return ''
      }
      // These characters are counted here, since one byte can bring out several of them.
      const onFallback = ({ offset, text }: { offset: number; text: string }) => {
        for (let at = 0; at < text.length && left >= 0; at++) {
          if (text[at] !== '\ufffd') left--
          start = origin + offset + at + (left < 0 ? 0 : 1)
        }
        return ''
      }
      const isMarked = leader.detection!.source === 'bom'
      follower =
        subset && !isMarked
          ? createSubsetDecoder(subset, malformed)
          : createCharsetDecoder({
              charset,
              bom: 'keep',
              ...(fallback ? { fallback, onFallback } : { malformed }),
            })
      if (isMarked) left++
    }
    while (position < end) {
      // The end of a chunk is read byte by byte too, to learn where an unfinished character starts.
      const bytes = take(Math.max(1, Math.min(left, unread[0].length) - MARGIN))
      const { length } = follower.decode(bytes, { stream: true })
      if ((left -= length) < 0) return start
      if (length > 0) start = position
    }
    if (fallback && index < Infinity) follower.decode()
    return start
  }

  /** Until the charset is chosen, each byte that is passed on is one character. */
  const countBytes = (index: number): number =>
    dropped.reduce((offset, bad) => (bad <= offset ? offset + 1 : offset), position + index)

  return {
    add(chunk) {
      unread.push(chunk)
      received += chunk.length
    },
    addText: (length) => void texts.push({ length, end: received, isChosen: !!leader.detection }),
    drop: (offset) => void dropped.push(offset),
    find: (index) =>
      leader.detection ? follow(leader.charset!, passed + index) : countBytes(passed + index),
    pass(count) {
      for (passed += count; texts.length > 0 && texts[0].length <= passed;) {
        const { length, end, isChosen } = texts.shift()!
        passed -= length
        if (isChosen) follow(leader.charset!, Infinity, end)
        else for (start = countBytes(length); position < start;) take(start - position)
        dropped = isChosen ? [] : dropped.filter((offset) => offset >= position)
      }
    },
  }
}
