import type * as base from './decode-single-byte.js'
import decodeSingleByte from './kernels/decode-single-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { readIfAscii } from './node-ascii.js'
import { canScan } from './node-buffer.js'

/** Below this, the plain path costs little more than a test for ASCII that fails. */
const SHORTEST_INPUT = 40

/** The kernel makes a table with two code units for every two bytes. */
const PAIR_TABLE_LENGTH = 4 * 0x10000

export const singleByteFastPaths: typeof base.singleByteFastPaths = (_label, table) => ({
  toText: (bytes, start, end) =>
    end - start >= SHORTEST_INPUT && canScan() ? readIfAscii(bytes, start, end) : undefined,
  toUnits: decodingKernel(decodeSingleByte, () => table, PAIR_TABLE_LENGTH),
})
