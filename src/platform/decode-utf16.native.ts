import { IS_LITTLE_ENDIAN } from './bytes.js'
import { fromCharCodes } from './char-codes.js'
import type * as base from './decode-utf16.js'
import { engineFirst } from './native-decoder.js'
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

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) =>
  engineFirst(nativeUtf16(isBigEndian), (bytes) => fromView(bytes, isBigEndian))
