import { rangeOf } from './bytes.js'
import type { FastDecode, FastPaths } from './fast-paths.js'
import decodeMultiByte from './kernels/decode-multi-byte.wat.js'
import { decodingKernel } from './kernels/decoding.js'
import { canTranscode, isAscii, isUtf8, latin1Slice, transcode, utf8Slice } from './node-buffer.js'

const SHORTEST_INPUT = 48

/** From here, transcoding repays the buffer it allocates, and a test for ASCII repays its call. */
const LONG_INPUT = 4096

/** From Node 24 on, V8 decodes UTF-8 with vector code, straight into the string. */
const HAS_VECTOR_DECODER = parseInt(Reflect.get(globalThis, 'process')?.versions?.node) >= 24

const toText: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT || !canTranscode()) return undefined
  const range = rangeOf(bytes, start, end)
  const isLong = range.length >= LONG_INPUT
  if ((isLong || !HAS_VECTOR_DECODER) && isAscii(range)) return latin1Slice.call(range)
  if (HAS_VECTOR_DECODER) return utf8Slice.call(range)
  if (!isLong || !isUtf8(range)) return undefined
  return transcode(range, 'utf8', 'utf16le').ucs2Slice()
}

export const utf8FastPaths: FastPaths = {
  toText,
  toUnits: /* @__PURE__ */ decodingKernel(decodeMultiByte),
}
