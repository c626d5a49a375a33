import { rangeOf } from './bytes.js'
import type { FastDecode } from './native-decoder.js'
import { canTranscode, isAscii, isUtf8, latin1Slice, transcode } from './node-buffer.js'

const SHORTEST_INPUT = 48

/** Transcoding allocates a buffer, which costs as much as a loop over this many bytes. */
const SHORTEST_TO_TRANSCODE = 1024

export const fastDecodeUtf8: FastDecode = (bytes, start, end) => {
  if (end - start < SHORTEST_INPUT || !canTranscode()) return undefined
  const range = rangeOf(bytes, start, end)
  if (isAscii(range)) return latin1Slice.call(range)
  if (range.length < SHORTEST_TO_TRANSCODE || !isUtf8(range)) return undefined
  return transcode(range, 'utf8', 'utf16le').ucs2Slice()
}
