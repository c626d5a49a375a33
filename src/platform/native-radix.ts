// ES2026's Uint8Array methods for hex and base64.
import type { Alphabet, FastRadix } from './alphabet.js'
import { attempt } from './attempt.js'
import type { Bytes } from './bytes.js'
import { isNativeCode } from './natives.js'
import { once } from './once.js'
import { isStrictRadix } from './radix-probe.js'
import { SHORTEST_TO_DECODE } from './short-input.js'

/**
 * The engine's `Uint8Array.from…` and `to…`, where it has them. We rely on the first to throw at an
 * invalid character, or to skip it, which shows as a result that is too short.
 */
export function nativeRadix(
  format: 'Hex' | 'Base64',
  alphabet: Alphabet,
  options?: object,
): FastRadix | undefined {
  const from: (text: string, options?: object) => Bytes = Reflect.get(Uint8Array, `from${format}`)
  const to: (options?: object) => string = Reflect.get(Uint8Array.prototype, `to${format}`)
  if (!isNativeCode(from) || !isNativeCode(to)) return undefined

  const encode = (bytes: Uint8Array) => attempt(() => to.call(bytes, options))

  function decode(text: string, end: number = text.length): Bytes | undefined {
    const bytes = attempt(() => from(text, options))
    return bytes?.length === Math.floor((end * alphabet.bits) / 8) ? bytes : void bytes?.fill(0)
  }

  const isRight = once(() => isStrictRadix(alphabet, encode, decode))
  return {
    encode: (bytes) => (isRight() ? encode(bytes) : undefined),
    decode: (text, end) =>
      end * alphabet.bits >= 8 * SHORTEST_TO_DECODE && isRight() ? decode(text, end) : undefined,
  }
}
