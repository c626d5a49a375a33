// https://encoding.spec.whatwg.org/#euc-jp
import { packedJis0212 } from '../../tables/jis0212.js'
import { once } from '../support/once.js'
import type { Codec } from './driver/contract.js'
import {
  badPair,
  type DecodeRare,
  doubleByteDecoder,
  emit,
  fillSequences,
  type Layout,
  type PairTable,
  pairTable,
  UNFINISHED,
} from './driver/double-byte.js'
import { type SequenceTable, tableEncoder } from './driver/table-encoder.js'
import { addLookalikes, FIRST_KATAKANA, jis0208, KATAKANA_COUNT } from './indexes/jis0208.js'
import { unpackIndex } from './indexes/packed-index.js'

const layout: Layout = { leads: [[0xa1, 0xfe]], trails: [[0xa1, 0xfe]] }

const FIRST_KATAKANA_PAIR = 0x8ea1

const jis0212 = once(() => unpackIndex(packedJis0212))

const isRowOrCell = (byte: number): boolean => byte >= 0xa1 && byte <= 0xfe

function createPairs(): PairTable {
  const pairs = pairTable(jis0208(), layout)
  for (let at = 0; at < KATAKANA_COUNT; at++) pairs[FIRST_KATAKANA_PAIR + at] = FIRST_KATAKANA + at
  return pairs
}

const decodeRare: DecodeRare = (bytes, end, units, cursor) => {
  const { read } = cursor
  const lead = bytes[read]
  if (lead !== 0x8e && lead !== 0x8f && !isRowOrCell(lead)) return 1
  if (lead !== 0x8f || read + 1 === end || !isRowOrCell(bytes[read + 1])) {
    return badPair(bytes, read, end)
  }

  if (read + 2 === end) return UNFINISHED
  const row = bytes[read + 1]
  const cell = bytes[read + 2]
  const codePoint = isRowOrCell(cell) && jis0212()[(row - 0xa1) * 94 + cell - 0xa1]
  if (codePoint) return emit(units, cursor, codePoint, 3)
  return cell < 0x80 ? 2 : 3
}

function fill(sequences: SequenceTable): void {
  fillSequences(sequences, jis0208(), layout)
  addLookalikes(sequences)
  for (let at = 0; at < KATAKANA_COUNT; at++) {
    sequences[FIRST_KATAKANA + at] = FIRST_KATAKANA_PAIR + at
  }
}

export const eucJp: Codec = {
  id: 'euc-jp',
  decoder: doubleByteDecoder(createPairs, decodeRare),
  encoder: tableEncoder(fill),
}
