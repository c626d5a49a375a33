import { IS_LITTLE_ENDIAN, rangeOf } from './bytes.js'
import { fromCharCodes } from './char-codes.js'
import type * as base from './decode-utf16.js'
import { nativeUtf16 } from './native-utf16.js'
import { toWellFormed } from './well-formed.js'

function fromView(bytes: Uint8Array, isBigEndian: boolean): string {
  const aligned = new Uint8Array(bytes)
  const units = new Uint16Array(aligned.buffer)
  // Reversing the bytes, then the units, swaps each unit's bytes with no loop of ours.
  if (isBigEndian === IS_LITTLE_ENDIAN) {
    aligned.reverse()
    units.reverse()
  }
  return toWellFormed(fromCharCodes(units, 0, units.length))
}

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) => {
  const native = nativeUtf16(isBigEndian)
  return {
    toText: (bytes, start, end) =>
      native(bytes, start, end) ?? fromView(rangeOf(bytes, start, end), isBigEndian),
  }
}
