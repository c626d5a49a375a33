// ES2026's Uint8Array methods for hex and base64.
import type { Bytes } from '../../support/bytes.js'
import { once } from '../../support/once.js'
import type { Alphabet, FastRadix } from '../contract.js'
import { isBuiltIn } from './capture.js'
import { isStrictRadix } from './radix-probe.js'

/**
 * The engine's `Uint8Array.from…` and `to…`, where it has them. We rely on the first to throw at an
 * invalid character, or to skip it, which shows as a result that is too short.
 */
export function uint8ArrayRadix(
  format: 'Hex' | 'Base64',
  alphabet: Alphabet,
  fewestBytesToDecode: number,
): FastRadix | undefined {
  const from: (text: string, options?: object) => Bytes = Reflect.get(Uint8Array, `from${format}`)
  const to: (options?: object) => string = Reflect.get(Uint8Array.prototype, `to${format}`)
  if (!isBuiltIn(from) || !isBuiltIn(to)) return undefined
  const { symbols, bits } = alphabet
  const options = symbols.endsWith('_') ? { alphabet: 'base64url' } : undefined

  function encode(bytes: Uint8Array): string | undefined {
    try {
      return to.call(bytes, options)
    } catch {
      // It refuses a detached buffer, which for us is empty.
      return undefined
    }
  }

  function decode(text: string, end: number = text.length): Bytes | undefined {
    try {
      const bytes = from(text, options)
      return bytes.length === Math.floor((end * bits) / 8) ? bytes : void bytes.fill(0)
    } catch {
      return undefined
    }
  }

  const isRight = once(() => isStrictRadix(alphabet, encode, decode))
  return {
    encode: (bytes) => (isRight() ? encode(bytes) : undefined),
    decode: (text, end) =>
      end * bits >= 8 * fewestBytesToDecode && isRight() ? decode(text, end) : undefined,
  }
}
