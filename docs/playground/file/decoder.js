// One way to decode chunks in any of the page's encodings.
import { isStandard } from '../shared/encodings.js'
import { decodeText, encodeText, TextDecoder } from '../shared/library.js'

/** A multiple of four, so that no chunk ends inside a character of UTF-32. */
export const CHUNK_BYTES = 256 * 1024

/**
 * For UTF-32 and the DOS code pages, whose characters all have one width. `decodeText` would obey
 * anything that looks like a byte order mark, so a space goes in front of each chunk.
 */
function openFixedWidthDecoder(charset, fatal) {
  const space = encodeText(' ', charset)
  let received = 0
  return (chunk) => {
    const bytes = new Uint8Array(space.length + chunk.length)
    bytes.set(space)
    bytes.set(chunk, space.length)
    try {
      return decodeText(bytes, { charset, fatal }).slice(1)
    } catch (error) {
      error.offset += received - space.length
      throw error
    } finally {
      received += chunk.length
    }
  }
}

/** Gives `(chunk, isLast) => text`. A byte order mark is decoded like any other bytes. */
export function openDecoder(encoding, { fatal = false } = {}) {
  if (!isStandard(encoding)) return openFixedWidthDecoder(encoding, fatal)
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true })
  return (chunk, isLast) => decoder.decode(chunk, { stream: !isLast })
}

export const decode = (bytes, encoding) => openDecoder(encoding)(bytes, true)
