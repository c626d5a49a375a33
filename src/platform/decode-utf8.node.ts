import { rangeOf } from './bytes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import decodeMultiByte from './kernels/decode-multi-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { canTranscode, isAscii, isUtf8, latin1Slice, transcode, utf8Slice } from './node-buffer.js'

declare const process: { versions: { node: string } }

const SHORTEST_INPUT = 48

/** Transcoding allocates a buffer, which costs as much as the kernel's work on this many bytes. */
const SHORTEST_TO_TRANSCODE = 4096

/** From Node 24 on, V8 decodes UTF-8 with vector code, straight into the string. */
const HAS_VECTOR_DECODER = parseInt(process.versions.node) >= 24

const toText: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT || !canTranscode()) return undefined
  const range = rangeOf(bytes, start, end)
  if (isAscii(range)) return latin1Slice.call(range)
  if (HAS_VECTOR_DECODER) return utf8Slice.call(range)
  if (range.length < SHORTEST_TO_TRANSCODE || !isUtf8(range)) return undefined
  return transcode(range, 'utf8', 'utf16le').ucs2Slice()
}

export const utf8FastPaths: FastPaths = {
  toText,
  toUnits: /* @__PURE__ */ decodingKernel(decodeMultiByte),
}
