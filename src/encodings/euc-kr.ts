// https://encoding.spec.whatwg.org/#euc-kr
import { packedEucKr } from '../../tables/euc-kr.js'
import type { Codec } from './driver/contract.js'
import {
  badPair,
  type DecodeRare,
  doubleByteDecoder,
  fillSequences,
  type Layout,
  pairTable,
} from './driver/double-byte.js'
import { tableEncoder } from './driver/table-encoder.js'
import { unpackIndex } from './indexes/packed-index.js'

const layout: Layout = { leads: [[0x81, 0xfe]], trails: [[0x41, 0xfe]] }

const decodeRare: DecodeRare = (bytes, end, _units, { read }) =>
  bytes[read] === 0x80 || bytes[read] === 0xff ? 1 : badPair(bytes, read, end)

export const eucKr: Codec = {
  id: 'euc-kr',
  decoder: doubleByteDecoder(() => pairTable(unpackIndex(packedEucKr), layout), decodeRare),
  encoder: tableEncoder((sequences) => fillSequences(sequences, unpackIndex(packedEucKr), layout)),
}
