import type { FastDecode, FastPaths } from './fast-paths.js'
import decodeUtf8 from './kernels/decode-utf8.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { looksAscii, readIfAscii } from './node-ascii.js'
import { canScan, HAS_VECTOR_CODECS, readUtf8 } from './node-buffer.js'
import { fitsInString } from './string-limit.js'

/** Below this, V8's decoder is done with ASCII before a test for it would be. */
const SHORTEST_TO_TEST = HAS_VECTOR_CODECS ? 4096 : 512

/** Below this, text that is not ASCII has so few code units that a loop beats the call. */
const SHORTEST_FOR_VECTORS = 32

const toText: FastDecode = (bytes, start, end) => {
  const length = end - start
  // V8 judges the longest string by the input's length, though the text may be a third of that.
  if (!canScan() || !fitsInString(length)) return undefined
  if (length >= SHORTEST_TO_TEST) {
    const ascii = readIfAscii(bytes, start, end)
    if (ascii) return ascii
  } else if (looksAscii(bytes, start, end)) return readUtf8(bytes, start, end)
  return HAS_VECTOR_CODECS && length >= SHORTEST_FOR_VECTORS
    ? readUtf8(bytes, start, end)
    : undefined
}

/** For each set of eight lanes to drop, the shuffle that closes up the others. */
function droppingShuffles(): Uint16Array {
  const shuffles = new Uint16Array(256 * 8)
  for (let dropped = 0; dropped < 256; dropped++) {
    for (let lane = 0, at = dropped * 8; lane < 8; lane++) {
      if (!(dropped & (1 << lane))) shuffles[at++] = 0x100 + lane * 0x202
    }
  }
  return shuffles
}

// Buffer's transcode is as fast as the kernel only while the allocator has memory at hand.
export const utf8FastPaths: FastPaths = {
  toText,
  toUnits: /* @__PURE__ */ decodingKernel(decodeUtf8, droppingShuffles),
}

export { REPLACES_UNFINISHED } from './decode-utf8.js'
