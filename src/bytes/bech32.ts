// https://github.com/bitcoin/bips/blob/master/bip-0173.mediawiki and bip-0350.mediawiki
import { defineAlphabet } from '../platform/alphabet.js'
import type { Bytes } from '../platform/bytes.js'
import { once } from '../platform/once.js'
import { latin1ToString } from '../platform/strings.js'
import { assertBytes, assertString } from './arguments.js'
import { CUT_SHORT, malformedError, STRANGER, STRAY_BITS } from './errors.js'

export interface Bech32 {
  /** In lower case. */
  prefix: string
  bytes: Bytes
}

const { symbols, values } = /* @__PURE__ */ defineAlphabet('qpzry9x8gf2tvdw0s3jn54khce6mua7l')

/** What each variant's checksum leaves as the remainder. */
const REMAINDERS = { bech32: 1, bech32m: 0x2bc830a3 }
type Variant = keyof typeof REMAINDERS

const CHECKSUM_LENGTH = 6
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3]

/** The generator's terms, summed for each five bits that a step shifts out. */
const reductions = /* @__PURE__ */ once(() =>
  new Int32Array(32).map((_, top) =>
    GENERATOR.reduce((sum, term, bit) => ((top >> bit) & 1 ? sum ^ term : sum), 0),
  ),
)

const step = (table: Int32Array, checksum: number, value: number): number =>
  ((checksum & 0x1ffffff) << 5) ^ value ^ table[checksum >> 25]

function prefixChecksum(table: Int32Array, prefix: string): number {
  let checksum = 1
  for (let at = 0; at < prefix.length; at++)
    checksum = step(table, checksum, prefix.charCodeAt(at) >> 5)
  checksum = step(table, checksum, 0)
  for (let at = 0; at < prefix.length; at++)
    checksum = step(table, checksum, prefix.charCodeAt(at) & 31)
  return checksum
}

function assertLimit(limit: unknown): void {
  if (typeof limit !== 'number' || !(limit >= 0))
    throw new TypeError('The limit must be a number of characters')
}

function encode(variant: Variant, anyCasePrefix: unknown, bytes: unknown, limit: number): string {
  assertString(anyCasePrefix, 'prefix')
  assertBytes(bytes)
  assertLimit(limit)
  if (!/^[!-~]+$/.test(anyCasePrefix))
    throw new TypeError('The prefix must be one or more visible ASCII characters')
  const prefix = anyCasePrefix.toLowerCase()
  const count = Math.ceil((bytes.length * 8) / 5)
  const length = prefix.length + 1 + count + CHECKSUM_LENGTH
  if (length > limit)
    throw new RangeError(
      `The ${variant} would have ${length} characters, over the limit of ${limit}`,
    )

  const table = reductions()
  const codes = new Uint8Array(count + CHECKSUM_LENGTH)
  let checksum = prefixChecksum(table, prefix)
  for (let at = 0, read = 0, held = 0, heldBits = 0; at < count; at++) {
    if (heldBits < 5) {
      // Past the end of the array, the missing bits read as zeros.
      held = (held << 8) | bytes[read++]
      heldBits += 8
    }
    const value = (held >> (heldBits -= 5)) & 31
    checksum = step(table, checksum, value)
    codes[at] = symbols.charCodeAt(value)
  }
  for (let at = 0; at < CHECKSUM_LENGTH; at++) checksum = step(table, checksum, 0)
  checksum ^= REMAINDERS[variant]
  for (let at = 0; at < CHECKSUM_LENGTH; at++)
    codes[count + at] = symbols.charCodeAt((checksum >> (25 - 5 * at)) & 31)

  const text = `${prefix}1${latin1ToString(codes, codes.length)}`
  // The bytes may be a key.
  codes.fill(0)
  return text
}

/** Checks all that can be checked without decoding. Returns the text in lower case, and its separator's place. */
function split(
  variant: Variant,
  text: unknown,
  limit: number,
): [lowerCase: string, separator: number] {
  assertString(text)
  assertLimit(limit)
  if (text.length > limit)
    throw malformedError(variant, limit, `the text is over the limit of ${limit} characters`)
  if (!/^[!-~]*$/.test(text)) throw malformedError(variant, text.search(/[^!-~]/), STRANGER)
  const lowerCase = text.toLowerCase()
  if (text !== lowerCase && /[a-z]/.test(text)) {
    throw malformedError(
      variant,
      Math.max(text.search(/[a-z]/), text.search(/[A-Z]/)),
      'the letter case is mixed',
    )
  }
  const separator = text.lastIndexOf('1')
  if (separator < 1) throw malformedError(variant, 0, 'there is no prefix followed by "1"')
  if (text.length - separator <= CHECKSUM_LENGTH) {
    throw malformedError(variant, text.length, 'the text is too short for a checksum')
  }
  return [lowerCase, separator]
}

function decode(variant: Variant, anyCaseText: unknown, limit: number): Bech32 {
  const [text, separator] = split(variant, anyCaseText, limit)
  const prefix = text.slice(0, separator)
  const dataEnd = text.length - CHECKSUM_LENGTH
  const bytes = new Uint8Array(Math.floor(((dataEnd - separator - 1) * 5) / 8))
  const refuse = (position: number, cause: string) => {
    bytes.fill(0)
    return malformedError(variant, position, cause)
  }

  const table = reductions()
  const valueOf = values()
  let checksum = prefixChecksum(table, prefix)
  let held = 0
  let heldBits = 0
  for (let at = separator + 1, written = 0, end = text.length; at < end; at++) {
    const value = valueOf[text.charCodeAt(at)]
    if (value < 0) throw refuse(at, STRANGER)
    checksum = step(table, checksum, value)
    if (at >= dataEnd) continue
    held = (held << 5) | value
    heldBits += 5
    if (heldBits >= 8) bytes[written++] = held >> (heldBits -= 8)
  }
  if (checksum !== REMAINDERS[variant]) throw refuse(dataEnd, 'the checksum does not match')
  if (heldBits >= 5) throw refuse(dataEnd, CUT_SHORT)
  if (held & ((1 << heldBits) - 1)) throw refuse(dataEnd - 1, STRAY_BITS)
  return { prefix, bytes }
}

/**
 * Writes bytes as bech32, in lower case. A result over `limit` characters is a RangeError.
 *
 * @example
 * toBech32('a', new Uint8Array()) // => 'a12uel5l'
 */
export const toBech32 = (prefix: string, bytes: Uint8Array, limit: number = 90): string =>
  encode('bech32', prefix, bytes, limit)

/**
 * Reads bech32 whose data is whole bytes, in lower or upper case but not both.
 *
 * @example
 * fromBech32('A12UEL5L') // => { prefix: 'a', bytes: new Uint8Array() }
 */
export const fromBech32 = (text: string, limit: number = 90): Bech32 =>
  decode('bech32', text, limit)

/**
 * As `toBech32`, with bech32m's checksum.
 *
 * @example
 * toBech32m('a', new Uint8Array()) // => 'a1lqfn3a'
 */
export const toBech32m = (prefix: string, bytes: Uint8Array, limit: number = 90): string =>
  encode('bech32m', prefix, bytes, limit)

/**
 * As `fromBech32`, with bech32m's checksum.
 *
 * @example
 * fromBech32m('a1lqfn3a').prefix // => 'a'
 */
export const fromBech32m = (text: string, limit: number = 90): Bech32 =>
  decode('bech32m', text, limit)

/**
 * The prefix of bech32 or bech32m, in lower case. It checks neither the data nor the checksum.
 *
 * @example
 * getPrefix('A12UEL5L') // => 'a'
 */
export function getPrefix(text: string, limit: number = 90): string {
  const [lowerCase, separator] = split('bech32', text, limit)
  return lowerCase.slice(0, separator)
}
