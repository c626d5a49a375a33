import type { Bytes } from './bytes.js'
import { type EncodeIntoResult, type EncoderClass, probeEncoder } from './native-encoder.js'
import { attempt, nativeClass } from './natives.js'
import { once } from './once.js'

export const Encoder = /* @__PURE__ */ nativeClass<EncoderClass>('TextEncoder', 'encodeInto')
const nativeEncoder = /* @__PURE__ */ once(() => probeEncoder(Encoder))

/** Below this many code units, a loop beats the call into the engine. */
export const SHORTEST_FAST_TEXT: number = 32

/** The UTF-8 of `text`, in an array that owns its buffer; undefined to decline. */
export const fastEncodeUtf8 = (text: string): Bytes | undefined => nativeEncoder()?.encode(text)

/** As `TextEncoder.encodeInto`; undefined to decline, as browsers do for shared memory. */
export const fastEncodeUtf8Into = (
  text: string,
  destination: Uint8Array,
): EncodeIntoResult | undefined => attempt(() => nativeEncoder()?.encodeInto(text, destination))
