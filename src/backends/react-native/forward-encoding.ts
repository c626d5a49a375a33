// On an interpreter, checking a destination takes several times as long as the engine needs to fill
// it. So an engine that checks as we do gets the call as it is. On Hermes V1, that gains 3 times
// for 3 KB of ASCII.
import { attempt } from '../../support/attempt.js'
import { once } from '../../support/once.js'
import { builtInEncoder } from '../built-ins/text-encoder.js'
import type { ForwardEncodeInto } from '../contract.js'

/**
 * We rely on the engine to take a destination by its internal slots. Hermes 260318099 instead
 * reads properties, which a caller can override, and takes any object that has them.
 */
const exactEncoder = /* @__PURE__ */ once(() => {
  const encoder = builtInEncoder()
  const writesTo = (view: object) =>
    attempt(() => encoder!.encodeInto('A', view as Uint8Array).written)
  const disguised = Object.defineProperty(new Uint8Array(1), 'byteLength', { value: 0 })
  return writesTo(disguised) && !writesTo(new Int8Array(1)) ? encoder : undefined
})

export const forwardEncodeInto: ForwardEncodeInto = (text, destination) => {
  try {
    return exactEncoder()?.encodeInto(text, destination as Uint8Array)
  } catch {
    // The destination is detached or no Uint8Array, which the plain path reports in its own way.
    return undefined
  }
}
