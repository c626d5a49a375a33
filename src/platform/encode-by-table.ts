import type { FastEncodeScan } from './fast-paths.js'

/** `_sequences` gives each code unit's byte, its two as `lead << 8 | trail`, or 0. */
export const fastTableScan = (_sequences: () => Uint16Array): FastEncodeScan | undefined =>
  undefined
