// ES2026's Uint8Array methods for hex and base64.
import type { FastRadix } from './alphabet.js'
import type { Bytes } from './bytes.js'
import { isNativeCode } from './natives.js'
import { SHORTEST_TO_DECODE } from './short-input.js'

interface NativeRadix extends FastRadix {
  /** The engine's own function, which throws at what it refuses. */
  from(text: unknown, options?: object): Bytes
}

/**
 * The engine's `Uint8Array.from…` and `to…`, if they turn FB FF into `sample` and back.
 * The one for base64 skips whitespace, which always shows as a result that is too short.
 */
export function nativeRadix(
  format: 'Hex' | 'Base64',
  bits: number,
  sample: string,
  options?: object,
): NativeRadix | undefined {
  const from: NativeRadix['from'] = Reflect.get(Uint8Array, `from${format}`)
  const to: (options?: object) => string = Reflect.get(Uint8Array.prototype, `to${format}`)

  function parse(text: string): Bytes | undefined {
    try {
      return from(text, options)
    } catch {
      return undefined
    }
  }

  function encode(bytes: unknown): string | undefined {
    try {
      return to.call(bytes, options)
    } catch {
      return undefined
    }
  }

  function decode(text: string, end: number): Bytes | undefined {
    const length = Math.floor((end * bits) / 8)
    const bytes = length < SHORTEST_TO_DECODE ? undefined : parse(text)
    return bytes?.length === length ? bytes : undefined
  }

  const parsed = isNativeCode(from) && isNativeCode(to) && parse(sample)
  const isRight = `${parsed}` === '251,255' && encode(parsed) === sample
  return isRight ? { from, encode, encodeIfBytes: encode, decode } : undefined
}

export const nativeHex = (): NativeRadix | undefined => nativeRadix('Hex', 4, 'fbff')
