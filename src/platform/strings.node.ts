import { BLOCK_LENGTH } from './fast-paths.js'
import { canSlice, putLatin1, putUcs2, readLatin1, readUcs2, swapPairs } from './node-buffer.js'
import { FEW_CODES } from './short-input.js'
import * as base from './strings.js'

// One string from one buffer spares V8 from copying pieces between its heaps, then joining them.
export const scratchUnits: typeof base.scratchUnits = (count) =>
  count > BLOCK_LENGTH ? new Uint16Array(count + BLOCK_LENGTH) : base.scratchUnits(count)

export const hasRoomForBlock: typeof base.hasRoomForBlock = (units, { written }) =>
  written + BLOCK_LENGTH <= units.length

export const unitsToString: typeof base.unitsToString = (units, count) =>
  count > FEW_CODES && canSlice() ? readUcs2(units, 0, count * 2) : base.unitsToString(units, count)

export const latin1ToString: typeof base.latin1ToString = (bytes, count) =>
  canSlice() ? readLatin1(bytes, 0, count) : base.latin1ToString(bytes, count)

export const writeLatin1: typeof base.writeLatin1 = (text, bytes) => {
  if (text.length > 32 && canSlice()) putLatin1(text, bytes)
  else base.writeLatin1(text, bytes)
}

export const writeUtf16: typeof base.writeUtf16 = (text, bytes, isBigEndian) => {
  if (!canSlice()) return base.writeUtf16(text, bytes, isBigEndian)
  putUcs2(text, bytes)
  if (isBigEndian) swapPairs(bytes)
}
