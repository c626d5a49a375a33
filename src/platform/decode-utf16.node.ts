import { rangeOf } from './bytes.js'
import type * as base from './decode-utf16.js'
import { BLOCK_LENGTH } from './fast-paths.js'
import checkUtf16 from './kernels/check-utf16.wat.js'
import { startKernel } from './kernels/kernel.js'
import { canSlice, readUcs2, swapPairs } from './node-buffer.js'
import { once } from './once.js'
import { scratchUnits } from './strings.js'
import { toWellFormed } from './well-formed.js'

const SHORTEST_FOR_KERNEL = 256

const startChecker = /* @__PURE__ */ once(() => startKernel(checkUtf16))

/** V8 looks for lone surrogates one unit at a time, and the kernel eight. */
function isSurelyWellFormed(bytes: Uint8Array, start: number, end: number): boolean {
  const kernel = end - start >= SHORTEST_FOR_KERNEL && startChecker()
  if (!kernel) return false
  for (let at = start, stop = start; at < end; at = stop) {
    stop = Math.min(at + BLOCK_LENGTH, end)
    const splitsPair = stop < end && bytes[stop - 1] >> 2 === 0x36
    if (splitsPair) stop -= 2
    kernel.input.set(rangeOf(bytes, at, stop))
    // It reads past the end of a block that it finds no fault in.
    if (kernel.run(stop - at)[0] <= stop - at) return false
  }
  return true
}

function fromLittleEndian(bytes: Uint8Array, start: number, end: number): string {
  const text = readUcs2(bytes, start, end)
  return isSurelyWellFormed(bytes, start, end) ? text : toWellFormed(text)
}

function fromBigEndian(bytes: Uint8Array, start: number, end: number): string {
  const copy = new Uint8Array(scratchUnits((end - start) / 2).buffer, 0, end - start)
  copy.set(rangeOf(bytes, start, end))
  return fromLittleEndian(swapPairs(copy), 0, end - start)
}

/** Below this, the plain path is done before the copy is swapped. */
const SHORTEST_TO_SWAP = 128

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) => ({
  toText(bytes, start, end) {
    if (!canSlice()) return undefined
    if (!isBigEndian) return fromLittleEndian(bytes, start, end)
    return end - start < SHORTEST_TO_SWAP ? undefined : fromBigEndian(bytes, start, end)
  },
})
