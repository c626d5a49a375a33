// ES2026's Uint8Array methods for hex and base64.
import type { FastRadix } from './alphabet.js'
import type { Bytes } from './bytes.js'
import { attempt, isNativeCode } from './natives.js'
import { once } from './once.js'

/**
 * The engine's `Uint8Array.from…` and `to…`, used only if they turn FB FF into `sample` and back.
 * They skip whitespace, which always shows as a result that is too short.
 */
export function nativeRadix(
  format: 'Hex' | 'Base64',
  bits: number,
  sample: string,
  options?: object,
): FastRadix {
  const from: (text: string, options?: object) => Bytes = Reflect.get(Uint8Array, `from${format}`)
  const to: (options?: object) => string = Reflect.get(Uint8Array.prototype, `to${format}`)
  const isRight = once(() =>
    attempt(() => {
      const bytes = from(sample, options)
      return (
        isNativeCode(from) &&
        isNativeCode(to) &&
        `${bytes}` === '251,255' &&
        to.call(bytes, options) === sample
      )
    }),
  )
  return {
    encode: (bytes) => (isRight() ? to.call(bytes, options) : undefined),
    decode(text, end) {
      const bytes = isRight() ? attempt(() => from(text, options)) : undefined
      return bytes?.length === Math.floor((end * bits) / 8) ? bytes : undefined
    },
  }
}
