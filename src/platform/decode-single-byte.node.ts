import { rangeOf } from './bytes.js'
import type * as base from './decode-single-byte.js'
import decodeSingleByte from './kernels/decode-single-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { canScan, isAscii, latin1Slice } from './node-buffer.js'

const SHORTEST_INPUT = 48

export const singleByteFastPaths: typeof base.singleByteFastPaths = (_label, table) => ({
  toText(bytes, start, end) {
    if (end - start < SHORTEST_INPUT || !canScan()) return undefined
    const range = rangeOf(bytes, start, end)
    return isAscii(range) ? latin1Slice.call(range) : undefined
  },
  toUnits: decodingKernel(decodeSingleByte, () => table),
})
