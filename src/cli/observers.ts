// Extra decoders that read the same input as a conversion, to find byte offsets and counts that
// TextDecoder does not report.
import type { OpenDecoder } from './decoders.js'

const STREAM = { stream: true }

/**
 * The end of each chunk is decoded byte by byte, to learn where an unfinished character starts.
 * This is longer than any character plus an escape sequence before it.
 */
const TAIL_LENGTH = 8

/** Finds the byte offset of a character from its index in the decoded text. */
export function offsetFinder(openDecoder: OpenDecoder, startsWithBOM: boolean) {
  const decoder = openDecoder({ ignoreBOM: true })
  // The byte order mark is not part of the text.
  let units = startsWithBOM ? -1 : 0
  let received = 0
  /** The offset of the first byte that has not produced any text yet. */
  let start = 0

  function step(bytes: Uint8Array): string {
    const text = decoder.decode(bytes, STREAM)
    units += text.length
    received += bytes.length
    if (text) start = received
    return text
  }

  return {
    /** Call this with each chunk that was converted without an error. */
    pass(chunk: Uint8Array): void {
      const tail = Math.max(0, chunk.length - TAIL_LENGTH)
      step(chunk.subarray(0, tail))
      for (let at = tail; at < chunk.length; at++) step(chunk.subarray(at, at + 1))
    },

    /** Call this with the chunk that failed, and the index of the unmappable character. */
    find(chunk: Uint8Array, index: number): { offset: number; codePoint: number } {
      for (let at = 0; ; at++) {
        const offset = start
        const text = step(chunk.subarray(at, at + 1))
        if (units > index) {
          return { offset, codePoint: text.codePointAt(text.length - (units - index))! }
        }
      }
    },
  }
}

/**
 * These encodings can hold a real U+FFFD, which must not be counted as a bad sequence. Each entry
 * is one byte of its encoded form. Subtracting 1 from that byte wherever it occurs turns every real
 * U+FFFD into another character, and changes no sequence from valid to bad or back.
 */
const BYTE_OF_FFFD: Record<string, number | undefined> = {
  'UTF-8': 0xbd,
  'UTF-16LE': 0xfd,
  'UTF-16BE': 0xfd,
  'UTF-32LE': 0xfd,
  'UTF-32BE': 0xfd,
  GBK: 0x37,
  gb18030: 0x37,
}

/**
 * Lists where a chunk's text has a U+FFFD that stands for a bad sequence, and not for one that the
 * input itself holds.
 */
export function badSequenceFinder(encoding: string, openDecoder: OpenDecoder) {
  const byteOfFffd = BYTE_OF_FFFD[encoding]
  const decoder = openDecoder({})

  function withoutRealFffd(chunk: Uint8Array | undefined): string {
    const bytes = new Uint8Array(chunk ?? [])
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === byteOfFffd) bytes[at]--
    return decoder.decode(bytes, { stream: chunk !== undefined })
  }

  return (chunk: Uint8Array | undefined, text: string): number[] => {
    const twin = byteOfFffd ? withoutRealFffd(chunk) : text
    const indexes = []
    for (let at = -1; (at = twin.indexOf('\ufffd', at + 1)) >= 0;) indexes.push(at)
    return indexes
  }
}
