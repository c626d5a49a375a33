import { attempt } from '../../support/attempt.js'
import type { Bytes } from '../../support/bytes.js'
import { isLatin1 } from '../../support/char-codes.js'
import { once } from '../../support/once.js'
import { newView } from '../../support/views.js'
import type { Alphabet, FastRadix } from '../contract.js'
import { Buffer, uninitializedBytes } from './buffer.js'
import { isStrictRadix } from './radix-probe.js'

/** Buffer reads both alphabets of base64, whichever it is asked for. */
const ALSO_ACCEPTED = { hex: '', base64: '-_', base64url: '+/' }

/**
 * Buffer's codec for `format`. We rely on it to skip or stop at any other invalid character, which
 * shows as a result that is too short.
 */
export function bufferRadix(
  format: keyof typeof ALSO_ACCEPTED,
  alphabet: Alphabet,
  fewestBytesToDecode: number,
): Required<FastRadix> {
  const slice = Buffer.prototype[`${format}Slice`]
  const write = Buffer.prototype[`${format}Write`]

  // Deno 2.5 uses the array's constructor, which a caller may have overridden.
  const needsNoMembers = once(() =>
    attempt(() => {
      const unusable: object = Object.create(null, { constructor: { value: null } })
      const bare = Object.setPrototypeOf(Uint8Array.of(1, 2, 3), unusable)
      return slice.call(bare) === slice.call(Uint8Array.of(1, 2, 3))
    }),
  )
  const encode = (bytes: Uint8Array) => slice.call(needsNoMembers() ? bytes : newView(bytes))

  function decode(text: string, end: number = text.length): Bytes | undefined {
    // Buffer sees only each code unit's low byte.
    if (!isLatin1(text)) return undefined
    for (const character of ALSO_ACCEPTED[format]) if (text.includes(character)) return undefined
    const bytes = uninitializedBytes(Math.floor((end * alphabet.bits) / 8))
    return attempt(() => write.call(bytes, text)) === bytes.length ? bytes : void bytes.fill(0)
  }

  const isRight = once(() => isStrictRadix(alphabet, encode, decode))
  return {
    encode: (bytes) => (isRight() ? encode(bytes) : undefined),
    decode: (text, end) =>
      end * alphabet.bits >= 8 * fewestBytesToDecode && isRight() ? decode(text, end) : undefined,
  }
}
