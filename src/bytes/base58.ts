// https://datatracker.ietf.org/doc/html/draft-msporny-base58-03
import { fastRebase } from '#backend/base58'
import type { Alphabet } from '../backends/contract.js'
import type { Bytes } from '../support/bytes.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString, toBytes } from './shared/arguments.js'
import { INVALID_CHARACTER, malformedError } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'

/**
 * The time taken grows faster than the input's length, so both directions refuse more than this
 * many bytes.
 */
const MOST_BYTES = 32_768
const MOST_SYMBOLS = 44_750

const BITCOIN = /* @__PURE__ */ defineAlphabet(
  '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
)
const RIPPLE = /* @__PURE__ */ defineAlphabet(
  'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
)

// Base58 treats its input as one big number. That number is held as limbs (large digits) of about
// 24 bits, so that a double holds the product of two limbs exactly.
const THREE_BYTES = 256 ** 3
const FOUR_SYMBOLS = 58 ** 4

/**
 * Zeroes limbs, because the number may be a private key. On so few limbs, a loop is faster than
 * `fill`.
 */
function clear(limbs: number[]): void {
  for (let at = 0, end = limbs.length; at < end; at++) limbs[at] = 0
}

/**
 * Converts a number from base `from` to base `to`, and zeroes `limbs`. The input has its most
 * significant limb first, and the result has it last.
 */
function rebase(limbs: number[], from: number, to: number): number[] {
  const result = fastRebase(limbs, from, to)?.reverse() ?? plainRebase(limbs, from, to)
  clear(limbs)
  return result
}

function plainRebase(limbs: number[], from: number, to: number): number[] {
  // Multiplying by the inverse is faster than dividing. The inverse is made slightly too large, so
  // that rounding never leaves a quotient too low. The excess in a quotient stays below 1 / `to`,
  // so `Math.floor` removes it.
  const inverse = (1 + 4 * Number.EPSILON) / to
  const result: number[] = []
  let count = 0
  for (let read = 0, end = limbs.length; read < end; read++) {
    let carry = limbs[read]
    for (let at = 0; at < count; at++) {
      const value = result[at] * from + carry
      carry = Math.floor(value * inverse)
      result[at] = (value - carry * to) | 0
    }
    // The carry is below `from`, which is below twice `to`, so it makes at most two new limbs.
    if (carry >= to) {
      result[count++] = (carry - to) | 0
      carry = 1
    }
    if (carry > 0) result[count++] = carry | 0
  }
  return result
}

const tooLongError = (): RangeError => new RangeError(`base58 is limited to ${MOST_BYTES} bytes`)

// A number has no leading zeros, so each leading zero byte is written as one zero symbol, and read
// back as one byte.
function encode({ symbols, codes }: Alphabet, value: unknown): string {
  const bytes = toBytes(value)
  const { length } = bytes
  if (length > MOST_BYTES) throw tooLongError()
  let zeros = 0
  while (zeros < length && bytes[zeros] === 0) zeros++

  const limbs: number[] = []
  for (let at = zeros, stop = at + ((length - at) % 3 || 3); at < length; stop += 3) {
    let limb = 0
    while (at < stop) limb = limb * 256 + bytes[at++]
    limbs.push(limb)
  }
  const converted = rebase(limbs, THREE_BYTES, FOUR_SYMBOLS)

  const last = converted.length - 1
  let text = ''
  for (let rest = last < 0 ? 0 : converted[last]; rest > 0; rest = (rest / 58) | 0) {
    text = symbols[rest % 58] + text
  }
  for (let at = last - 1; at >= 0; at--) {
    const four = converted[at]
    const three = (four / 58) | 0
    const two = (three / 58) | 0
    const one = (two / 58) | 0
    text += String.fromCharCode(
      codes[one],
      codes[two - one * 58],
      codes[three - two * 58],
      codes[four - three * 58],
    )
  }
  clear(converted)
  return zeros > 0 ? symbols[0].repeat(zeros) + text : text
}

function decode({ symbols, values }: Alphabet, text: unknown): Bytes {
  assertString(text)
  const { length } = text
  if (length > MOST_SYMBOLS) throw tooLongError()
  let zeros = 0
  while (zeros < length && text[zeros] === symbols[0]) zeros++

  const table = values()
  const limbs: number[] = []
  for (let at = zeros, stop = at + ((length - at) % 4 || 4); at < length; stop += 4) {
    let limb = 0
    for (; at < stop; at++) {
      const value = table[text.charCodeAt(at)]
      if (value < 0) {
        clear(limbs)
        throw malformedError('base58', at, INVALID_CHARACTER)
      }
      limb = limb * 58 + value
    }
    limbs.push(limb)
  }
  const converted = rebase(limbs, FOUR_SYMBOLS, THREE_BYTES)

  const count = converted.length
  const highest = count > 0 ? converted[count - 1] : 0
  const unused = highest > 0xffff || count === 0 ? 0 : highest > 0xff ? 1 : 2
  let written = zeros + count * 3 - unused
  const bytes = new Uint8Array(written)
  for (let at = 0; at < count - 1; at++) {
    const limb = converted[at]
    bytes[--written] = limb
    bytes[--written] = limb >> 8
    bytes[--written] = limb >> 16
  }
  for (let rest = highest; rest > 0; rest >>= 8) bytes[--written] = rest
  clear(converted)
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
