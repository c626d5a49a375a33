// The family reads its tables out of the Standard's decoders, so that no bundle has them twice.
import type { Codec } from '../../../encodings/driver/contract.js'

/** U+FF61 to U+FF9F, which JIS X 0201 has in the same order. */
export const FIRST_KATAKANA = 0xff61

export const isKatakanaPosition = (position: number): boolean => position >= 0 && position < 63

/** Gives the text of one sequence of bytes, or '' if that is not valid. */
export function sequenceReader({ decoder }: Codec): (...sequence: number[]) => string {
  const bytes = new Uint8Array(3)
  const units = new Uint16Array(3)
  return (...sequence) => {
    const cursor = { read: 0, written: 0, mode: 0, isLast: true }
    bytes.set(sequence)
    decoder.scan(bytes, sequence.length, units, cursor)
    if (cursor.read < sequence.length) return ''
    return cursor.written > 1
      ? String.fromCharCode(units[0], units[1])
      : String.fromCharCode(units[0])
  }
}

/** A set of 94 rows and 94 cells: the code unit of each `row << 8 | cell`, or 0. Both start at 21. */
export type CharacterSet = Uint16Array

export const isRowOrCell = (byte: number): boolean => byte > 0x20 && byte < 0x7f

/** The set that an EUC encoding writes as two high bytes, after those of `prefix`. */
export function characterSetOf(euc: Codec, ...prefix: number[]): CharacterSet {
  const read = sequenceReader(euc)
  const set = new Uint16Array(0x10000)
  for (let row = 0x21; row < 0x7f; row++) {
    for (let cell = 0x21; cell < 0x7f; cell++) {
      set[(row << 8) | cell] = read(...prefix, row | 0x80, cell | 0x80).charCodeAt(0) || 0
    }
  }
  return set
}

/** The first pair of each code unit, or 0. */
export function pairsByUnit(set: CharacterSet): Uint16Array {
  const pairs = new Uint16Array(0x10000)
  for (let pair = 0x7e7e; pair >= 0x2121; pair--) if (set[pair]) pairs[set[pair]] = pair
  return pairs
}
