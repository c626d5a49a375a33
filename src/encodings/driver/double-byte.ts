// What Big5, EUC-JP, EUC-KR, gb18030 and Shift_JIS share: ASCII, and pairs of a lead and a trail.
import { fastDoubleByteDecoder } from '#backend/double-byte'
import { once } from '../../support/once.js'
import { writeCodePoint } from '../../support/surrogates.js'
import type { Cursor, Decoder } from './contract.js'
import type { SequenceTable } from './table-encoder.js'

/** The code unit of each `lead << 8 | trail`, or 0. */
export type PairTable = Uint16Array

type ByteRanges = readonly (readonly [first: number, last: number])[]

/**
 * The valid lead and trail bytes. A pointer, which is a position in one of the Standard's indexes,
 * counts through every trail byte of the first lead byte, then of the second, and so on.
 */
export interface Layout {
  readonly leads: ByteRanges
  readonly trails: ByteRanges
}

/** Calls `visit` for each stretch of pointers whose pairs are consecutive too. */
function forEachStretch(
  { leads, trails }: Layout,
  visit: (pointer: number, pair: number, length: number) => void,
): void {
  let pointer = 0
  for (const { 0: firstLead, 1: lastLead } of leads) {
    for (let lead = firstLead; lead <= lastLead; lead++) {
      for (const { 0: first, 1: last } of trails) {
        visit(pointer, (lead << 8) | first, last - first + 1)
        pointer += last - first + 1
      }
    }
  }
}

/** Calls `visit` for each entry of `index`, in the order of its pointers. */
export function forEachEntry(
  index: Uint32Array,
  layout: Layout,
  visit: (codePoint: number, pair: number, pointer: number) => void,
): void {
  forEachStretch(layout, (pointer, pair, length) => {
    for (let at = 0; at < length; at++) {
      if (index[pointer + at]) visit(index[pointer + at], pair + at, pointer + at)
    }
  })
}

/** Builds a decoder's table from `index`, which must have no code point above U+FFFF. */
export function pairTable(index: Uint32Array, layout: Layout): PairTable {
  const pairs = new Uint16Array(0x10000)
  forEachStretch(layout, (pointer, pair, length) =>
    pairs.set(index.subarray(pointer, pointer + length), pair),
  )
  return pairs
}

/** Maps each code point to the pair of its first pointer, which is the Standard's "index pointer". */
export function fillSequences(sequences: SequenceTable, index: Uint32Array, layout: Layout): void {
  forEachEntry(index, layout, (codePoint, pair) => {
    sequences[codePoint] ||= pair
  })
}

/**
 * Reads the one sequence at `cursor.read` that is neither ASCII nor in the pair table. Returns
 * `DECODED` once it has moved the cursor past it, `UNFINISHED`, or the length of a bad sequence.
 */
export type DecodeRare = (
  bytes: Uint8Array,
  end: number,
  units: Uint16Array,
  cursor: Cursor,
) => number

export const DECODED = -1
export const UNFINISHED = 0

export function emit(
  units: Uint16Array,
  cursor: Cursor,
  codePoint: number,
  length: number,
): number {
  cursor.written = writeCodePoint(units, cursor.written, codePoint)
  cursor.read += length
  return DECODED
}

/**
 * The `DecodeRare` result for a lead byte that makes no valid pair with the next byte. If that byte
 * is ASCII, it is not part of the error, and is decoded again by itself.
 */
export const badPair = (bytes: Uint8Array, read: number, end: number): number =>
  read + 1 === end ? UNFINISHED : bytes[read + 1] < 0x80 ? 1 : 2

export function doubleByteDecoder(createPairs: () => PairTable, decodeRare: DecodeRare): Decoder {
  const table = once(createPairs)
  return {
    fast: fastDoubleByteDecoder(table),
    scan(bytes, end, units, cursor) {
      const pairs = table()
      const last = end - 1
      for (;;) {
        let { read, written } = cursor
        for (; read < last; read++, written++) {
          let unit = bytes[read]
          if (unit >= 0x80) {
            unit = pairs[unit * 0x100 + bytes[read + 1]]
            if (unit === 0) break
            read++
          }
          units[written] = unit
        }
        if (read === last && bytes[read] < 0x80) units[written++] = bytes[read++]
        cursor.read = read
        cursor.written = written
        if (read === end) return 0
        const outcome = decodeRare(bytes, end, units, cursor)
        if (outcome !== DECODED) return outcome
      }
    },
  }
}
