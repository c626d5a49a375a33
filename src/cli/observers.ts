// Second decoders that follow a conversion, to tell the user what the first one cannot.
import { TextDecoder } from 'web-encoding-polyfill/encoding'

const STREAM = { stream: true }

/** Longer than any character, with an escape sequence before it. */
const TAIL_LENGTH = 8

/** Finds the bytes of a character from its index in the text. */
export function offsetFinder(encoding: string) {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  let units = 0
  let received = 0
  /** Where the bytes that have made no text yet begin. */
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
    /** For each chunk that converted. */
    pass(chunk: Uint8Array): void {
      const tail = Math.max(0, chunk.length - TAIL_LENGTH)
      step(chunk.subarray(0, tail))
      for (let at = tail; at < chunk.length; at++) step(chunk.subarray(at, at + 1))
    },

    /** For the one that did not. */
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

/** Where U+FFFD can be spelled: a byte of it that is as valid, anywhere, as the byte below it. */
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
  const telltale = BYTE_OF_FFFD[encoding]
  return (chunk) => {
    const bytes = new Uint8Array(chunk ?? [])
    for (let at = 0; telltale && at < bytes.length; at++) if (bytes[at] === telltale) bytes[at]--
    const text = decoder.decode(bytes, { stream: chunk !== undefined })
    return text.length - text.replaceAll('\ufffd', '').length
  }
}
