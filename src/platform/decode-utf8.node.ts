import { rangeOf } from './bytes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import decodeUtf8 from './kernels/decode-utf8.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { canScan, HAS_VECTOR_CODECS, isAscii, latin1Slice, utf8Slice } from './node-buffer.js'
import { isRiskyLength } from './string-limit.js'

const SHORTEST_INPUT = 48

/** Below this, V8's vector decoder is done with ASCII before a test for it would be. */
const SHORTEST_TO_TEST = 4096

const toText: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT || !canScan()) return undefined
  // V8 judges the longest string by the input's length, though the text may be a third of that.
  if (isRiskyLength(end - start)) return undefined
  const range = rangeOf(bytes, start, end)
  const isWorthTesting = !HAS_VECTOR_CODECS || range.length >= SHORTEST_TO_TEST
  if (isWorthTesting && isAscii(range)) return latin1Slice.call(range)
  return HAS_VECTOR_CODECS ? utf8Slice.call(range) : undefined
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
