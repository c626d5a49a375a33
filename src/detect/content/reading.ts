import type { Words } from './words.js'

/** One way to read the bytes: an encoding, in whichever of its languages fits. */
export interface Reading {
  encoding: string
  /** The bits that it starts behind windows-1252, for being rarer. */
  handicap: number
  /**
   * The bits of surprise at the first `end` bytes of the words. Infinity rules the reading out, and
   * may stand for any cost above `limit`.
   */
  cost(words: Words, end: number, limit: number): number
  /** Whether the text is free of what only a wrong reading would have, such as bad sequences. */
  isSound(words: Words, excerpt: Uint8Array): boolean
  /** Only a single-byte reading has one. */
  layout?: () => number[]
  /** It reads the words that `toAsciiOrder` makes, and competes only with its own kind. */
  isEbcdic?: boolean
}

/** The cost of a byte that belongs to no character. */
export const STRAY_COST = 24
