import type * as base from './decode-utf16.js'
import { BLOCK_LENGTH } from './fast-paths.js'
import { startKernel } from './kernels/kernel.js'
import mendUtf16 from './kernels/mend-utf16.wat.js'
import { canSlice, readUcs2, swapPairs } from './node-buffer.js'
import { once } from './once.js'
import { scratchUnits } from './strings.js'
import { rangeOf } from './views.js'
import { toWellFormed } from './well-formed.js'

const SHORTEST_FOR_KERNEL = 256

const startMender = /* @__PURE__ */ once(() => startKernel(mendUtf16))

function scratchCopy(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const copy = new Uint8Array(scratchUnits((end - start) / 2).buffer, 0, end - start)
  copy.set(rangeOf(bytes, start, end))
  return copy
}

/** V8 looks for lone surrogates one unit at a time, and the kernel eight. */
function fromLittleEndian(bytes: Uint8Array, start: number, end: number): string {
  const kernel = end - start >= SHORTEST_FOR_KERNEL && startMender()
  if (!kernel) return toWellFormed(readUcs2(bytes, start, end))

  let mended: Uint8Array | undefined
  for (let at = start, stop = start; at < end; at = stop) {
    stop = Math.min(at + BLOCK_LENGTH, end)
    const splitsPair = stop < end && bytes[stop - 1] >> 2 === 0x36 && bytes[stop + 1] >> 2 === 0x37
    if (splitsPair) stop -= 2
    kernel.input.set(rangeOf(bytes, at, stop))
    const written = kernel.run(stop - at)[1]
    if (!written) continue
    mended ??= scratchCopy(bytes, start, end)
    mended.set(rangeOf(kernel.output, 0, written), at - start)
  }
  return mended ? readUcs2(mended, 0, end - start) : readUcs2(bytes, start, end)
}

const fromBigEndian = (bytes: Uint8Array, start: number, end: number): string =>
  fromLittleEndian(swapPairs(scratchCopy(bytes, start, end)), 0, end - start)

/** Below this, the plain path is done before the copy is swapped. */
const SHORTEST_TO_SWAP = 128

export const utf16FastPaths: typeof base.utf16FastPaths = (isBigEndian) => ({
  toText(bytes, start, end) {
    if (!canSlice()) return undefined
    if (!isBigEndian) return fromLittleEndian(bytes, start, end)
    return end - start < SHORTEST_TO_SWAP ? undefined : fromBigEndian(bytes, start, end)
  },
})
