/** One way to read the bytes: an encoding, and for a single-byte one a language or a mix. */
export interface Reading {
  encoding: string
  /** The bits that it starts behind windows-1252, for being rarer. */
  handicap: number
  /** The bits of surprise at the first `end` bytes of `words`. Infinity rules the reading out. */
  cost(words: number[], end: number): number
  /** The numbers of the alphabetic languages that it takes the text to be in. */
  languages: number[]
  /** Only a single-byte reading has one. */
  layout?: number[]
  /** The part of the cost that all the encoding's readings share, and `cost` leaves out. */
  sharedCost?(words: number[], end: number): number
}

/** The handicap of an encoding that is a candidate only when `among` names it. */
export const ON_REQUEST = 80

/** The cost of a byte that belongs to no character. */
export const STRAY_COST = 24
