import type { Bytes } from './bytes.js'
import { type EncodeIntoResult, nativeEncoder } from './native-encoder.js'
import { attempt } from './natives.js'

/** Below this many code units, a loop beats the call into the engine. */
export const SHORTEST_FAST_TEXT: number = 96

/** The UTF-8 of `text`, in an array that owns its buffer; undefined to decline. */
export const fastEncodeUtf8 = (text: string): Bytes | undefined => nativeEncoder()?.encode(text)

/** As `TextEncoder.encodeInto`; undefined to decline, as browsers do for shared memory. */
export const fastEncodeUtf8Into = (
  text: string,
  destination: Uint8Array,
): EncodeIntoResult | undefined => attempt(() => nativeEncoder()?.encodeInto(text, destination))
