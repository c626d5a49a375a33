import { isLatin1 } from './char-codes.js'
import type * as base from './encode-ascii.js'
import { Buffer, canScan, isAscii, putLatin1, uninitializedBytes } from './node-buffer.js'

export const SHORTEST_ASCII: number = 65

/** Beyond this, testing the copy is cheaper than measuring the text. */
const LONGEST_TO_MEASURE = 2048

export const encodeIfAscii: typeof base.encodeIfAscii = (text) => {
  const { length } = text
  const isShort = length <= LONGEST_TO_MEASURE
  const start = isShort ? text : text.slice(0, LONGEST_TO_MEASURE)
  if (!canScan() || !isLatin1(text) || Buffer.byteLength(start) > start.length) return undefined
  const bytes = isShort ? new Uint8Array(length) : uninitializedBytes(length)
  putLatin1(text, bytes)
  return isShort || isAscii(bytes) ? bytes : undefined
}
