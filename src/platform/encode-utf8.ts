import type { Bytes } from './bytes.js'
import { type EncodeIntoResult, nativeEncoder } from './native-encoder.js'

/** Below this many code units, a loop beats the call into the engine. */
export const SHORTEST_FAST_TEXT: number = 96

/** The UTF-8 of `text`, in an array that owns its buffer; undefined to decline. */
export const fastEncodeUtf8 = (text: string): Bytes | undefined => nativeEncoder()?.encode(text)

/**
 * As `TextEncoder.encodeInto`; undefined to decline, as browsers do for shared memory. No more than
 * `count` code units can fit, and some natives convert all they are given. If a slice splits a pair,
 * its half is the last unit, with one byte of room at most: it stays unread.
 */
export function fastEncodeUtf8Into(
  source: string,
  count: number,
  destination: Uint8Array,
): EncodeIntoResult | undefined {
  try {
    const text = count < source.length ? source.slice(0, count) : source
    return nativeEncoder()?.encodeInto(text, destination)
  } catch {
    return undefined
  }
}
