import type * as base from './decode-utf16.js'
import { Buffer, canSlice, ucs2Slice } from './node-buffer.js'
import { isWellFormed, toWellFormed } from './well-formed.js'

const SHORTEST_INPUT = 32

function swapped(bytes: Uint8Array, start: number, end: number): string {
  const copy = Buffer.allocUnsafeSlow(end - start)
  copy.set(bytes.subarray(start, end))
  return copy.swap16().ucs2Slice()
}

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) => ({
  toText(bytes, start, end, fatal) {
    if (end - start < SHORTEST_INPUT || !canSlice()) return undefined
    const text = isBigEndian ? swapped(bytes, start, end) : ucs2Slice.call(bytes, start, end)
    if (isWellFormed(text)) return text
    return fatal ? undefined : toWellFormed(text)
  },
})
