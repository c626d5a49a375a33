// Decodes a file chunk by chunk, and tells its errors from any U+FFFD that it really holds.
import { bomLength, isUnicode } from '../shared/encodings.js'
import { encodeText } from '../shared/library.js'
import { CHUNK_BYTES, openDecoder } from './decoder.js'

/**
 * Gives a function that copies a range of `bytes` with each U+FFFD respelled as U+FFFC, or nothing
 * if the encoding cannot spell U+FFFD. The two differ in the low bit of one byte, so even where the
 * match straddles two characters, no sequence changes its length or its validity.
 */
function maskerFor(bytes, encoding) {
  const charset = encoding === 'gbk' ? 'gb18030' : encoding
  if (!isUnicode(charset) && charset !== 'gb18030') return undefined
  const [real, mask] = ['\ufffd', '\ufffc'].map((text) => encodeText(text, charset))
  const differsAt = real.findIndex((byte, at) => byte !== mask[at])
  const differing = real[differsAt]
  return (start, end) => {
    const copy = bytes.slice(start, end)
    for (let at = copy.indexOf(differing); at >= 0; at = copy.indexOf(differing, at + 1)) {
      const first = start + at - differsAt
      let matched = 0
      while (matched < real.length && bytes[first + matched] === real[matched]) matched++
      if (matched === real.length) copy[at] = mask[differsAt]
    }
    return copy
  }
}

/**
 * Yields `{ text, errors, done }`. `errors` is a string as long as `text` that has U+FFFD only where
 * a bad sequence stood. `done` is the share of the bytes read, from 0 to 1.
 */
export function* textChunks(bytes, encoding, chunkBytes = CHUNK_BYTES) {
  const decode = openDecoder(encoding)
  const decodeMasked = openDecoder(encoding)
  const mask = maskerFor(bytes, encoding)
  for (let start = bomLength(bytes, encoding), isLast = false; !isLast; start += chunkBytes) {
    const end = start + chunkBytes
    isLast = end >= bytes.length
    const text = decode(bytes.subarray(start, end), isLast)
    const errors = mask ? decodeMasked(mask(start, end), isLast) : text
    yield { text, errors, done: isLast ? 1 : end / bytes.length }
  }
}

/** Where in a chunk's text each bad sequence stands. */
export function errorIndexes({ errors }) {
  const indexes = []
  for (let at = errors.indexOf('\ufffd'); at >= 0; at = errors.indexOf('\ufffd', at + 1)) {
    indexes.push(at)
  }
  return indexes
}
