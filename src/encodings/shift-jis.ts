// https://encoding.spec.whatwg.org/#shift_jis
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
} from './driver/double-byte.js'
import { type SequenceTable, tableEncoder } from './driver/table-encoder.js'
import { addLookalikes, FIRST_KATAKANA, jis0208, KATAKANA_COUNT } from './indexes/jis0208.js'

// prettier-ignore
const layout: Layout = {
  leads: [[0x81, 0x9f], [0xe0, 0xfc]],
  trails: [[0x40, 0x7e], [0x80, 0xfc]],
}

const FIRST_PRIVATE_POINTER = 8836
const LAST_PRIVATE_POINTER = 10_715

/** NEC's copies of IBM's extensions, which the encoder passes over for the originals. */
const FIRST_NEC_POINTER = 8272

function createPairs(): PairTable {
  const index = jis0208().slice()
  for (let pointer = FIRST_PRIVATE_POINTER; pointer <= LAST_PRIVATE_POINTER; pointer++) {
    index[pointer] = 0xe000 + pointer - FIRST_PRIVATE_POINTER
  }
  return pairTable(index, layout)
}

const decodeRare: DecodeRare = (bytes, end, units, cursor) => {
  const byte = bytes[cursor.read]
  if (byte === 0x80) return emit(units, cursor, byte, 1)
  if (byte >= 0xa1 && byte <= 0xdf) return emit(units, cursor, FIRST_KATAKANA + byte - 0xa1, 1)
  return byte === 0xa0 || byte > 0xfc ? 1 : badPair(bytes, cursor.read, end)
}

function fill(sequences: SequenceTable): void {
  const index = jis0208().slice().fill(0, FIRST_NEC_POINTER, FIRST_PRIVATE_POINTER)
  fillSequences(sequences, index, layout)
  addLookalikes(sequences)
  sequences[0x80] = 0x80
  for (let at = 0; at < KATAKANA_COUNT; at++) sequences[FIRST_KATAKANA + at] = 0xa1 + at
}

export const shiftJis: Codec = {
  id: 'shift_jis',
  decoder: doubleByteDecoder(createPairs, decodeRare),
  encoder: tableEncoder(fill),
}
