// Keeps the first chunks that are more than plain ASCII, to ask the library about them later.
import * as buffer from 'node:buffer'
import { readsAsciiLetters } from './traits.js'

/** The first of those chunks may have its only accent at its end, so this much more is kept. */
const FOLLOWING_BYTES = 16_384

/** Node has had `isAscii` since 18.15. */
export const isAscii = (bytes: Uint8Array): boolean =>
  buffer.isAscii?.(bytes) ?? bytes.every((byte) => byte < 0x80)

/** UTF-16 and the ISO-2022 charsets can pass for ASCII, but for these. */
export function hasNulOrEscape({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length)
  return bytes.includes(0) || bytes.includes('\x1b$')
}

export interface Sample {
  add(chunk: Uint8Array): void
  isFull(): boolean
  /** It is empty if all that was added was skipped. */
  bytes(): Uint8Array
}

/** `charset` is the one that the input is said to be in, if any. */
export function createSample(charset?: string): Sample {
  const skipsAscii = !charset || readsAsciiLetters(charset)
  const kept: Uint8Array[] = []
  let following = 0
  const isFull = () => following >= FOLLOWING_BYTES
  return {
    add(chunk) {
      if (isFull()) return
      if (kept.length > 0) following += chunk.length
      else if (skipsAscii && isAscii(chunk) && !hasNulOrEscape(chunk)) return
      kept.push(chunk)
    },
    isFull,
    bytes: () => Buffer.concat(kept),
  }
}
