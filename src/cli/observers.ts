// Extra decoders that read the same input as a conversion, to find byte offsets and counts that
// TextDecoder does not report.
import { TextDecoder } from 'web-encoding-polyfill/encoding'

const STREAM = { stream: true }

/**
 * The end of each chunk is decoded byte by byte, to learn where an unfinished character starts.
 * This is longer than any character plus an escape sequence before it.
 */
const TAIL_LENGTH = 8

/** Finds the byte offset of a character from its index in the decoded text. */
export function offsetFinder(encoding: string) {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  let units = 0
  let received = 0
  /** The offset of the first byte that has not produced any text yet. */
  let start = 0

  function step(bytes: Uint8Array): string {
    const text = decoder.decode(bytes, STREAM)
    const hasBOM = start === 0 && text[0] === '\ufeff' && encoding.startsWith('UTF')
    units += text.length - (hasBOM ? 1 : 0)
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
  GBK: 0x37,
  gb18030: 0x37,
}

/** Counts a chunk's bad sequences, and not the U+FFFD that the input itself holds. */
export function badSequenceCounter(encoding: string): (chunk?: Uint8Array) => number {
  const decoder = new TextDecoder(encoding)
  const byteOfFffd = BYTE_OF_FFFD[encoding]
  return (chunk) => {
    const bytes = new Uint8Array(chunk ?? [])
    for (let at = 0; byteOfFffd && at < bytes.length; at++) {
      if (bytes[at] === byteOfFffd) bytes[at]--
    }
    const text = decoder.decode(bytes, { stream: chunk !== undefined })
    return text.length - text.replaceAll('\ufffd', '').length
  }
}
