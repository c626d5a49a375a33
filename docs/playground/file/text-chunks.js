// Decodes a file chunk by chunk. A reading is `{ charset, fallback, repair }`.
import { createCharsetDecoder } from '../shared/library.js'

const CHUNK_BYTES = 256 * 1024

/** Stands for a bad sequence. A file may really hold U+FFFD, but no decoder gives a lone surrogate. */
export const BAD = '\udc00'
export const EVERY_BAD = /\udc00/gu

export const withReplacements = (text) => text.replace(EVERY_BAD, '\ufffd')

function errorOptions(bytes, fallback, onBad, onFallback) {
  function malformed(sequence) {
    onBad?.(sequence)
    return BAD
  }
  if (!fallback) return { malformed }
  return {
    fallback,
    onFallback({ offset, text }) {
      if (/[^\ufffd]/.test(text)) onFallback?.()
      if (!text.includes('\ufffd')) return text
      // A byte that the fallback lacks too is still bad.
      return text.replace(/\ufffd/g, (_, at) =>
        malformed({ offset: offset + at, bytes: bytes.slice(offset + at, offset + at + 1) }),
      )
    },
  }
}

/** Yields `{ text, done }`, where `done` is the share of the bytes read, from 0 to 1. */
export function* textChunks(bytes, { charset, fallback }, options = {}) {
  const { onBad, onFallback, chunkBytes = CHUNK_BYTES } = options
  // The reader chose this charset, so another one's byte order mark must not override it.
  const decoder = createCharsetDecoder({
    charset,
    bom: 'strip',
    ...errorOptions(bytes, fallback, onBad, onFallback),
  })
  for (let start = 0, isLast = false; !isLast; start += chunkBytes) {
    const end = start + chunkBytes
    isLast = end >= bytes.length
    const text = decoder.decode(bytes.subarray(start, end), { stream: !isLast })
    yield { text, done: isLast ? 1 : end / bytes.length }
  }
}
