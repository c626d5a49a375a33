import { rangeOf } from './bytes.js'
import type * as base from './decode-utf16.js'
import { canSlice, swap16, ucs2Slice } from './node-buffer.js'
import { scratchUnits } from './strings.js'
import { toWellFormed } from './well-formed.js'

const SHORTEST_INPUT = 32

function swapped(bytes: Uint8Array, start: number, end: number): string {
  const copy = new Uint8Array(scratchUnits((end - start) / 2).buffer, 0, end - start)
  copy.set(rangeOf(bytes, start, end))
  return ucs2Slice.call(swap16.call(copy))
}

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) => ({
  toText(bytes, start, end) {
    if (end - start < SHORTEST_INPUT || !canSlice()) return undefined
    return toWellFormed(
      isBigEndian ? swapped(bytes, start, end) : ucs2Slice.call(bytes, start, end),
    )
  },
})
