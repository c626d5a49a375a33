import { packedSingleByteIndexes } from '../../../tables/single-byte.js'
import { getEncoding } from './labels.js'
import { signedStep, unpackNumbers } from './packed-numbers.js'

/** Each byte's code unit, U+FFFD where it has none; undefined for any other kind of encoding. */
export function singleByteTable(id: string): Uint16Array | undefined {
  const UNMAPPED = 0
  const SAME_AS_BYTE = 4
  const FIRST_STEP = 6
  const packed = packedSingleByteIndexes.split(' ')[getEncoding(id)!.ordinal]
  if (!packed) return undefined
  const table = new Uint16Array(256).map((_, byte) => byte)
  // The last letter and the last symbol: a token's lowest bit picks the one to step from.
  const previous = [0x100, 0x2000]
  unpackNumbers(packed).forEach((token, pointer) => {
    if (token === SAME_AS_BYTE) return
    table[0x80 + pointer] =
      token === UNMAPPED
        ? 0xfffd
        : (previous[token & 1] += 1 + signedStep((token - FIRST_STEP) >> 1))
  })
  return table
}
