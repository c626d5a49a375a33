import { packedSingleByteIndexes } from '../../../tables/single-byte.js'
import { getEncoding } from './labels.js'
import { signedStep, unpackNumbers } from './packed-numbers.js'

/**
 * Returns each byte's code unit, with U+FFFD where it has none. Returns undefined if `id` is not a
 * single-byte encoding.
 */
export function singleByteTable(id: string): Uint16Array | undefined {
  const UNMAPPED = 0
  const SAME_AS_BYTE = 4
  const FIRST_STEP = 6
  const packed = packedSingleByteIndexes.split(' ')[getEncoding(id)!.ordinal]
  if (!packed) return undefined
  const table = new Uint16Array(256).map((_, byte) => byte)
  // Each code unit is stored as a step from the previous letter or from the previous symbol. A
  // token's lowest bit says which.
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
