// Keeps the start of an input while it is converted, to check the encoding against. Leading ASCII
// says nothing, so "the start" is where that ends.
import * as buffer from 'node:buffer'

const SAMPLE_BYTES = 16_384
/** How much of the ASCII in front is kept. It is a whole number of UTF-32 code units. */
const CONTEXT_BYTES = 256

/** A NUL, a high byte, or the escape with which ISO-2022-JP leaves ASCII. */
const TELLING = /[\0\x80-\xff]|\x1b\$/

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

export const hasNulOrEscape = (bytes: Uint8Array): boolean =>
  asBuffer(bytes).includes(0) || asBuffer(bytes).includes('\x1b$')

/** Node has had `isAscii` since 18.15. */
export const isAscii = (bytes: Uint8Array): boolean =>
  buffer.isAscii?.(bytes) ?? bytes.every((byte) => byte < 0x80)

const findTelling = (bytes: Uint8Array): number =>
  isAscii(bytes) && !hasNulOrEscape(bytes) ? -1 : asBuffer(bytes).toString('latin1').search(TELLING)

export interface Sample {
  add(chunk: Uint8Array): void
  isFull(): boolean
  /** It is empty if all that was added was skipped. */
  bytes(): Uint8Array
}

export function createSample({ skipsAscii }: { skipsAscii: boolean }): Sample {
  let kept: Uint8Array = new Uint8Array()
  let hasStarted = !skipsAscii
  const isFull = () => kept.length >= SAMPLE_BYTES

  function keepContext(ascii: Uint8Array): void {
    const total = kept.length + ascii.length
    // Whole groups of four bytes are dropped, so that UTF-16 and UTF-32 stay aligned.
    const length = Math.min(total, CONTEXT_BYTES + (total % 4))
    const recent = Buffer.concat([kept, ascii.subarray(Math.max(0, ascii.length - length))])
    kept = recent.subarray(recent.length - length)
  }

  return {
    add(chunk) {
      if (isFull()) return
      const start = hasStarted ? 0 : findTelling(chunk)
      if (!hasStarted) keepContext(start < 0 ? chunk : chunk.subarray(0, start))
      if (start < 0) return
      hasStarted = true
      kept = Buffer.concat([kept, chunk.subarray(start, start + SAMPLE_BYTES - kept.length)])
    },
    isFull,
    bytes: () => (hasStarted ? kept : new Uint8Array()),
  }
}
