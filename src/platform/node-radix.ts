import type { Alphabet, FastRadix } from './alphabet.js'
import { attempt } from './attempt.js'
import type { Bytes } from './bytes.js'
import { isLatin1 } from './char-codes.js'
import { Buffer, uninitializedBytes } from './node-buffer.js'
import { once } from './once.js'
import { isStrictRadix } from './radix-probe.js'
import { SHORTEST_TO_DECODE } from './short-input.js'

/**
 * Buffer's codec for `format`. We rely on it to skip or stop at an invalid character, which shows
 * as a result that is too short, unless the character is among `alsoAccepted`.
 */
export function bufferRadix(
  format: 'hex' | 'base64' | 'base64url',
  alphabet: Alphabet,
  alsoAccepted = '',
): Required<Pick<FastRadix, 'encode' | 'decode' | 'decodeInto'>> {
  const slice = Buffer.prototype[`${format}Slice`]
  const write = Buffer.prototype[`${format}Write`]
  const encode = (bytes: Uint8Array) => slice.call(bytes)

  function decodeInto(text: string, bytes: Uint8Array): boolean {
    // Buffer sees only each unit's low byte.
    if (!isLatin1(text)) return false
    for (const character of alsoAccepted) if (text.includes(character)) return false
    return attempt(() => write.call(bytes, text)) === bytes.length
  }

  function decode(text: string, end: number = text.length): Bytes | undefined {
    const bytes = uninitializedBytes(Math.floor((end * alphabet.bits) / 8))
    return decodeInto(text, bytes) ? bytes : void bytes.fill(0)
  }

  const isRight = once(() => isStrictRadix(alphabet, encode, decode))
  return {
    encode: (bytes) => (isRight() ? encode(bytes) : undefined),
    decode: (text, end) =>
      end * alphabet.bits >= 8 * SHORTEST_TO_DECODE && isRight() ? decode(text, end) : undefined,
    decodeInto: (text, bytes) => isRight() && decodeInto(text, bytes),
  }
}
