import { rangeOf } from './bytes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import decodeMultiByte from './kernels/decode-multi-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { canTranscode, isAscii, isUtf8, latin1Slice, transcode } from './node-buffer.js'

const SHORTEST_INPUT = 48

/** Transcoding allocates a buffer, which costs as much as the kernel's work on this many bytes. */
const SHORTEST_TO_TRANSCODE = 4096

const toText: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT || !canTranscode()) return undefined
  const range = rangeOf(bytes, start, end)
  if (isAscii(range)) return latin1Slice.call(range)
  if (range.length < SHORTEST_TO_TRANSCODE || !isUtf8(range)) return undefined
  return transcode(range, 'utf8', 'utf16le').ucs2Slice()
}

export const utf8FastPaths: FastPaths = {
  toText,
  toUnits: /* @__PURE__ */ decodingKernel(decodeMultiByte),
}
