// Finds the bytes behind each error. A fatal decoder says where a bad sequence starts; this file
// works out where it ends, and starts a new decoder there.
import { isStandard } from '../shared/encodings.js'
import { encodeText } from '../shared/library.js'
import { CHUNK_BYTES, decode, openDecoder } from './decoder.js'
import { iso2022JpResumer } from './iso-2022-jp.js'

/** The offset of the first error from `start` on, or -1. `primer` sets the decoder's state. */
function findError(bytes, start, encoding, primer) {
  const decodeChunk = openDecoder(encoding, { fatal: true })
  try {
    decodeChunk(primer, false)
    for (let at = start; at < bytes.length; at += CHUNK_BYTES) {
      decodeChunk(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length)
    }
    return -1
  } catch (error) {
    if (error.code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error
    return start + error.offset - primer.length
  }
}

/** The length of the bad sequence that `rest` starts with, in an encoding without state. */
function badLength(rest, encoding) {
  const unit = encodeText(' ', encoding).length
  if (!isStandard(encoding)) return Math.min(unit, rest.length)

  // A decoder may read past a bad sequence before it gives up, and then reads those bytes again.
  const decodeChunk = openDecoder(encoding)
  let seen = 0
  while (seen < rest.length && !decodeChunk(rest.subarray(seen, ++seen), false));
  const afterError = decode(rest.subarray(0, seen), encoding).slice(1)
  for (let length = unit; length < seen; length += unit) {
    if (decode(rest.subarray(length, seen), encoding) === afterError) return length
  }
  return seen
}

const statelessResumer = (bytes, encoding) => (_start, offset) => ({
  length: badLength(bytes.subarray(offset), encoding),
  primer: new Uint8Array(),
})

/** Yields `{ offset, bytes }` for each bad sequence, in order. */
export function* badSequences(bytes, encoding) {
  const resume =
    encoding === 'iso-2022-jp' ? iso2022JpResumer(bytes) : statelessResumer(bytes, encoding)
  for (let start = 0, primer = new Uint8Array(); ;) {
    const offset = findError(bytes, start, encoding, primer)
    if (offset < 0) return
    const next = resume(start, offset)
    start = offset + next.length
    primer = next.primer
    yield { offset, bytes: bytes.slice(offset, start) }
  }
}
