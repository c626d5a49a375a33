// Decodes a file chunk by chunk.
import { createCharsetDecoder } from '../shared/library.js'

const CHUNK_BYTES = 256 * 1024

/** Yields `{ text, done }`, where `done` is the share of the bytes read, from 0 to 1. */
export function* textChunks(bytes, charset, { malformed, chunkBytes = CHUNK_BYTES } = {}) {
  // The reader chose this charset, so another one's byte order mark must not override it.
  const decoder = createCharsetDecoder({ charset, bom: 'strip', malformed })
  for (let start = 0, isLast = false; !isLast; start += chunkBytes) {
    const end = start + chunkBytes
    isLast = end >= bytes.length
    const text = decoder.decode(bytes.subarray(start, end), { stream: !isLast })
    yield { text, done: isLast ? 1 : end / bytes.length }
  }
}
