import { FEW_CODES } from './char-codes.js'
import { BLOCK_LENGTH } from './fast-paths.js'
import { canSlice, latin1Slice, latin1Write, swap16, ucs2Slice, ucs2Write } from './node-buffer.js'
import * as base from './strings.js'

// One string from one buffer spares V8 from copying pieces between its heaps, then joining them.
export const scratchUnits: typeof base.scratchUnits = (count) =>
  count > BLOCK_LENGTH ? new Uint16Array(count + BLOCK_LENGTH) : base.scratchUnits(count)

export const unitsToString: typeof base.unitsToString = (units, count) =>
  count > FEW_CODES && canSlice()
    ? ucs2Slice.call(units, 0, count * 2)
    : base.unitsToString(units, count)

export const latin1ToString: typeof base.latin1ToString = (bytes, count) =>
  canSlice() ? latin1Slice.call(bytes, 0, count) : base.latin1ToString(bytes, count)

export const writeLatin1: typeof base.writeLatin1 = (text, bytes) => {
  if (text.length > 32 && canSlice()) latin1Write.call(bytes, text)
  else base.writeLatin1(text, bytes)
}

export const writeUtf16: typeof base.writeUtf16 = (text, bytes, isBigEndian) => {
  if (!canSlice()) return base.writeUtf16(text, bytes, isBigEndian)
  ucs2Write.call(bytes, text)
  if (isBigEndian) swap16.call(bytes)
}
