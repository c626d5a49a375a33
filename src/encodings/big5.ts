// https://encoding.spec.whatwg.org/#big5
import { packedBig5 } from '../../tables/big5.js'
import { once } from '../support/once.js'
import type { Codec } from './driver/contract.js'
import {
  badPair,
  type DecodeRare,
  doubleByteDecoder,
  emit,
  forEachEntry,
  type Layout,
  type PairTable,
  pairTable,
} from './driver/double-byte.js'
import { type SequenceTable, tableEncoder } from './driver/table-encoder.js'
import { unpackIndex } from './indexes/packed-index.js'

// prettier-ignore
const layout: Layout = {
  leads: [[0x81, 0xfe]],
  trails: [[0x40, 0x7e], [0xa1, 0xfe]],
}

const index = once(() => unpackIndex(packedBig5))

/** The pairs that stand for a letter and a combining mark. */
const TWO_CODE_POINTS: Record<number, readonly [number, number] | undefined> = {
  0x8862: [0xca, 0x304],
  0x8864: [0xca, 0x30c],
  0x88a3: [0xea, 0x304],
  0x88a5: [0xea, 0x30c],
}

/** The encoder never writes the Hong Kong extensions that come before this pair. */
const FIRST_ENCODED_PAIR = 0xa140

const ENCODED_BY_LAST_POINTER = [0x2550, 0x255e, 0x2561, 0x256a, 0x5341, 0x5345]

function createPairs(): PairTable {
  const basicPlane = index().slice()
  for (let pointer = 0, end = basicPlane.length; pointer < end; pointer++) {
    if (basicPlane[pointer] > 0xffff) basicPlane[pointer] = 0
  }
  return pairTable(basicPlane, layout)
}

const decodeRare: DecodeRare = (bytes, end, units, cursor) => {
  const { read } = cursor
  const lead = bytes[read]
  if (lead === 0x80 || lead === 0xff) return 1
  const trail = read + 1 < end ? bytes[read + 1] : 0
  if ((trail >= 0x40 && trail <= 0x7e) || (trail >= 0xa1 && trail <= 0xfe)) {
    const codePoint = index()[(lead - 0x81) * 157 + trail - (trail < 0x7f ? 0x40 : 0x62)]
    if (codePoint) return emit(units, cursor, codePoint, 2)
    const letterAndMark = TWO_CODE_POINTS[(lead << 8) | trail]
    if (letterAndMark) {
      emit(units, cursor, letterAndMark[0], 1)
      return emit(units, cursor, letterAndMark[1], 1)
    }
  }
  return badPair(bytes, read, end)
}

// The pairs of code points above U+FFFF, which the encoder's table cannot hold. `fill` writes both,
// before the first lookup.
const astralPairs = new Map<number, number>()

// https://encoding.spec.whatwg.org/#index-big5-pointer
function fill(sequences: SequenceTable): void {
  forEachEntry(index(), layout, (codePoint, pair) => {
    if (pair < FIRST_ENCODED_PAIR) return
    if (codePoint > 0xffff) astralPairs.set(codePoint, astralPairs.get(codePoint) ?? pair)
    else if (!sequences[codePoint] || ENCODED_BY_LAST_POINTER.includes(codePoint)) {
      sequences[codePoint] = pair
    }
  })
}

export const big5: Codec = {
  id: 'big5',
  decoder: doubleByteDecoder(createPairs, decodeRare),
  encoder: tableEncoder(fill, (codePoint) => astralPairs.get(codePoint) ?? 0),
}
