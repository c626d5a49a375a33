import type { FastRadix } from './alphabet.js'
import { attempt } from './attempt.js'
import { isLatin1 } from './char-codes.js'
import { Buffer, uninitializedBytes } from './node-buffer.js'
import { once } from './once.js'
import { SHORTEST_TO_DECODE } from './short-input.js'

/**
 * Buffer's codec for `format`, used only if it turns FB FF into `sample` and back. It skips or stops
 * at a stranger, which always shows as a result that is too short; except for the `strangers`.
 */
export function bufferRadix(
  format: 'hex' | 'base64' | 'base64url',
  bits: number,
  sample: string,
  strangers = '',
): Required<Pick<FastRadix, 'encode' | 'decode' | 'decodeInto'>> {
  const slice = Buffer.prototype[`${format}Slice`]
  const write = Buffer.prototype[`${format}Write`]
  const isRight = once(() =>
    attempt(() => {
      const bytes = new Uint8Array(2)
      return (
        write.call(bytes, sample) === 2 && `${bytes}` === '251,255' && slice.call(bytes) === sample
      )
    }),
  )
  const decodeInto = (text: string, bytes: Uint8Array): boolean => {
    // Buffer sees only each unit's low byte.
    if (!isRight() || !isLatin1(text)) return false
    for (const stranger of strangers) if (text.includes(stranger)) return false
    return attempt(() => write.call(bytes, text)) === bytes.length
  }
  return {
    encode: (bytes) => (isRight() ? slice.call(bytes) : undefined),
    decode(text, end) {
      const length = Math.floor((end * bits) / 8)
      if (length < SHORTEST_TO_DECODE) return undefined
      const bytes = uninitializedBytes(length)
      return decodeInto(text, bytes) ? bytes : void bytes.fill(0)
    },
    decodeInto,
  }
}
