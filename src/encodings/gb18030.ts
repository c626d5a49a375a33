// https://encoding.spec.whatwg.org/#gb18030 and #gbk
import { packedGb18030 } from '../../tables/gb18030.js'
import type { Codec } from './driver/contract.js'
import {
  badPair,
  type DecodeRare,
  doubleByteDecoder,
  emit,
  fillSequences,
  type Layout,
  pairTable,
  UNFINISHED,
} from './driver/double-byte.js'
import { type SequenceTable, tableEncoder } from './driver/table-encoder.js'
import { rangesCodePoint, rangesPointer } from './indexes/gb18030-ranges.js'
import { unpackIndex } from './indexes/packed-index.js'

// prettier-ignore
const layout: Layout = {
  leads: [[0x81, 0xfe]],
  trails: [[0x40, 0x7e], [0x80, 0xfe]],
}

const EURO_SIGN = 0x20ac

/**
 * GB18030-2022 reassigned the byte pairs of these private-use characters, but they still encode as
 * they did in 2005.
 */
// prettier-ignore
const PAIRS_OF_2005 = {
  0xe78d: 0xa6d9, 0xe78e: 0xa6da, 0xe78f: 0xa6db, 0xe790: 0xa6dc, 0xe791: 0xa6dd,
  0xe792: 0xa6de, 0xe793: 0xa6df, 0xe794: 0xa6ec, 0xe795: 0xa6ed, 0xe796: 0xa6f3,
  0xe81e: 0xfe59, 0xe826: 0xfe61, 0xe82b: 0xfe66, 0xe82c: 0xfe67, 0xe832: 0xfe6d,
  0xe843: 0xfe7e, 0xe854: 0xfe90, 0xe864: 0xfea0,
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39

const decodeRare: DecodeRare = (bytes, end, units, cursor) => {
  const { read } = cursor
  const first = bytes[read]
  if (first === 0x80) return emit(units, cursor, EURO_SIGN, 1)
  if (first === 0xff) return 1
  if (read + 1 === end || !isDigit(bytes[read + 1])) return badPair(bytes, read, end)

  if (read + 2 === end) return UNFINISHED
  const third = bytes[read + 2]
  if (third < 0x81 || third === 0xff) return 1
  if (read + 3 === end) return UNFINISHED
  const fourth = bytes[read + 3]
  if (!isDigit(fourth)) return 1

  const second = bytes[read + 1]
  const codePoint = rangesCodePoint(
    (((first - 0x81) * 10 + second - 0x30) * 126 + third - 0x81) * 10 + fourth - 0x30,
  )
  return codePoint ? emit(units, cursor, codePoint, 4) : 4
}

function fill(sequences: SequenceTable): void {
  fillSequences(sequences, unpackIndex(packedGb18030), layout)
  Object.assign(sequences, PAIRS_OF_2005)
}

function encodeFourBytes(codePoint: number): number {
  // The Standard refuses U+E5E5: its bytes decode as U+3000, so it could not round-trip.
  if (codePoint === 0xe5e5) return 0
  const pointer = rangesPointer(codePoint)
  const first = 0x81 + Math.floor(pointer / 12_600)
  const second = 0x30 + (Math.floor(pointer / 1260) % 10)
  const third = 0x81 + (Math.floor(pointer / 10) % 126)
  const fourth = 0x30 + (pointer % 10)
  return ((first << 24) | (second << 16) | (third << 8) | fourth) >>> 0
}

const decoder = doubleByteDecoder(() => pairTable(unpackIndex(packedGb18030), layout), decodeRare)

export const gb18030: Codec = {
  id: 'gb18030',
  decoder,
  encoder: tableEncoder(fill, encodeFourBytes),
}

export const gbk: Codec = {
  id: 'gbk',
  decoder,
  encoder: tableEncoder((sequences) => {
    fill(sequences)
    sequences[EURO_SIGN] = 0x80
  }),
}
