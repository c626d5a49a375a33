import type { FastScan } from './fast-paths.js'
import decodeDoubleByte from './kernels/decode-double-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'

/** `pairs` gives the code unit of each `lead << 8 | trail`, or 0. */
export const fastDoubleByteScan = (pairs: () => Uint16Array): FastScan =>
  decodingKernel(decodeDoubleByte, pairs)
