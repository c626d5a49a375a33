// ES2026's Uint8Array methods for hex and base64.
import type { FastRadix } from './alphabet.js'
import type { Bytes } from './bytes.js'
import { attempt, isNativeCode } from './natives.js'

/**
 * The engine's `Uint8Array.from…` and `to…`, if they turn FB FF into `sample` and back.
 * The one for base64 skips whitespace, which always shows as a result that is too short.
 */
export function nativeRadix(
  format: 'Hex' | 'Base64',
  bits: number,
  sample: string,
  options?: object,
): FastRadix | undefined {
  const from: (text: string, options?: object) => Bytes = Reflect.get(Uint8Array, `from${format}`)
  const to: (options?: object) => string = Reflect.get(Uint8Array.prototype, `to${format}`)
  const isRight =
    isNativeCode(from) &&
    isNativeCode(to) &&
    attempt(() => {
      const bytes = from(sample, options)
      return `${bytes}` === '251,255' && to.call(bytes, options) === sample
    })
  if (!isRight) return undefined
  return {
    encode: (bytes) => to.call(bytes, options),
    decode(text, end) {
      try {
        const bytes = from(text, options)
        return bits === 4 || (bytes.length + 1) * 8 > end * bits ? bytes : undefined
      } catch {
        return undefined
      }
    },
  }
}
