// https://datatracker.ietf.org/doc/html/draft-msporny-base58-03
import { type Alphabet, defineAlphabet } from '../platform/alphabet.js'
import type { Bytes } from '../platform/bytes.js'
import { fastRebase } from '../platform/rebase.js'
import { assertBytes, assertString } from './arguments.js'
import { readDigits, spellDigits } from './digits.js'
import { type Format, type Formatted, inFormat } from './format.js'

/** The work grows faster than the length, so both directions stop at this many bytes. */
const MOST_BYTES = 32_768
const MOST_SYMBOLS = 44_750

const BITCOIN = /* @__PURE__ */ defineAlphabet(
  '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
)
const RIPPLE = /* @__PURE__ */ defineAlphabet(
  'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
)

/** Digits are worked on in limbs of about 24 bits, whose products a double holds exactly. */
interface Base {
  readonly radix: number
  readonly limbLength: number
  readonly limb: number
}

const BYTES: Base = { radix: 256, limbLength: 3, limb: 256 ** 3 }
const SYMBOLS: Base = { radix: 58, limbLength: 4, limb: 58 ** 4 }

function rebase(limbs: number[], from: number, to: number): number[] {
  const result: number[] = []
  for (let read = 0; read < limbs.length; read++) {
    let carry = limbs[read]
    for (let at = 0; carry > 0 || at < result.length; at++) {
      const value = at < result.length ? result[at] * from + carry : carry
      carry = (value / to) | 0
      result[at] = (value - carry * to) | 0
    }
  }
  return result.reverse()
}

/** The same number in another base. Each leading zero stays one leading zero. */
function convert(digits: Uint8Array, from: Base, to: Base): Bytes {
  const { length } = digits
  let zeros = 0
  while (zeros < length && digits[zeros] === 0) zeros++

  const limbs: number[] = []
  for (let at = zeros, limb = 0; at < length; at++) {
    limb = limb * from.radix + digits[at]
    if ((length - 1 - at) % from.limbLength > 0) continue
    limbs.push(limb)
    limb = 0
  }
  const converted = fastRebase(limbs, from.limb, to.limb) ?? rebase(limbs, from.limb, to.limb)

  const { radix, limbLength } = to
  let written = zeros + Math.max(0, converted.length - 1) * limbLength
  for (let first = converted[0]; first > 0; first = (first / radix) | 0) written++
  const result = new Uint8Array(written)
  for (let at = converted.length - 1; at >= 0; at--) {
    for (let limb = converted[at], left = limbLength; left > 0 && written > zeros; left--) {
      const rest = (limb / radix) | 0
      result[--written] = limb - rest * radix
      limb = rest
    }
  }
  // The number may be a key.
  limbs.fill(0)
  converted.fill(0)
  return result
}

const tooLongError = (): RangeError => new RangeError(`base58 is limited to ${MOST_BYTES} bytes`)

function encode(alphabet: Alphabet, bytes: unknown): string {
  assertBytes(bytes)
  if (bytes.length > MOST_BYTES) throw tooLongError()
  return spellDigits(alphabet, convert(bytes, BYTES, SYMBOLS))
}

function decode(alphabet: Alphabet, text: unknown): Bytes {
  assertString(text)
  if (text.length > MOST_SYMBOLS) throw tooLongError()
  const digits = readDigits('base58', alphabet, text, 0)
  const bytes = convert(digits, SYMBOLS, BYTES)
  digits.fill(0)
  if (bytes.length > MOST_BYTES) throw tooLongError()
  return bytes
}

/**
 * Writes up to 32 KiB as base58, in Bitcoin's alphabet. More is a RangeError.
 *
 * @example
 * toBase58(Uint8Array.of(0, 0x61)) // => '12g'
 */
export const toBase58 = (bytes: Uint8Array): string => encode(BITCOIN, bytes)

/**
 * Reads up to 32 KiB from base58, in Bitcoin's alphabet. More is a RangeError.
 *
 * @example
 * fromBase58('12g') // => Uint8Array.of(0, 0x61)
 */
export const fromBase58 = <F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> =>
  inFormat(decode(BITCOIN, text), format)

/**
 * As `toBase58`, in the XRP Ledger's alphabet.
 *
 * @example
 * toBase58xrp(Uint8Array.of(0, 0x61)) // => 'rpg'
 */
export const toBase58xrp = (bytes: Uint8Array): string => encode(RIPPLE, bytes)

/**
 * As `fromBase58`, in the XRP Ledger's alphabet.
 *
 * @example
 * fromBase58xrp('rpg') // => Uint8Array.of(0, 0x61)
 */
export const fromBase58xrp = <F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> =>
  inFormat(decode(RIPPLE, text), format)
