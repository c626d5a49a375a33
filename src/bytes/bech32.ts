// https://github.com/bitcoin/bips/blob/master/bip-0173.mediawiki and bip-0350.mediawiki
import { defineAlphabet } from '../platform/alphabet.js'
import type { Bytes } from '../platform/bytes.js'
import { once } from '../platform/once.js'
import { assertBytes, assertString } from './arguments.js'
import { readDigits, spellDigits } from './digits.js'
import { CUT_SHORT, malformedError, STRANGER, STRAY_BITS } from './errors.js'

export interface Bech32 {
  /** In lower case. */
  prefix: string
  bytes: Bytes
}

const ALPHABET = /* @__PURE__ */ defineAlphabet('qpzry9x8gf2tvdw0s3jn54khce6mua7l')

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

/** The checksum after `prefix`, and then the five-bit `words`. */
function checksumOf(prefix: string, words: Uint8Array): number {
  const table = reductions()
  const { length } = prefix
  let checksum = 1
  // The prefix counts twice: its high bits, then a zero, then its low bits.
  for (let at = -length; at <= length; at++) {
    const word = at < 0 ? prefix.charCodeAt(at + length) >> 5 : at && prefix.charCodeAt(at - 1) & 31
    checksum = ((checksum & 0x1ffffff) << 5) ^ word ^ table[checksum >> 25]
  }
  for (let at = 0, count = words.length; at < count; at++) {
    checksum = ((checksum & 0x1ffffff) << 5) ^ words[at] ^ table[checksum >> 25]
  }
  return checksum
}

/** Rewrites the first `count` values of `from` bits each as values of `to` bits, padded with zeros. */
function regroup(input: Uint8Array, count: number, from: number, to: number, output: Bytes): Bytes {
  const mask = (1 << to) - 1
  let held = 0
  let heldBits = 0
  let written = 0
  for (let read = 0; read < count; read++) {
    held = (held << from) | input[read]
    for (heldBits += from; heldBits >= to; written++) {
      output[written] = (held >> (heldBits -= to)) & mask
    }
  }
  if (written < output.length) output[written] = (held << (to - heldBits)) & mask
  return output
}

function assertLimit(limit: unknown): void {
  if (typeof limit !== 'number' || !(limit >= 0)) {
    throw new TypeError('The limit must be a number of characters')
  }
}

function encode(variant: Variant, anyCasePrefix: unknown, bytes: unknown, limit: number): string {
  assertString(anyCasePrefix, 'prefix')
  assertBytes(bytes)
  assertLimit(limit)
  if (!/^[!-~]+$/.test(anyCasePrefix)) {
    throw new TypeError('The prefix must be one or more visible ASCII characters')
  }
  const prefix = anyCasePrefix.toLowerCase()
  const count = Math.ceil((bytes.length * 8) / 5)
  const length = prefix.length + 1 + count + CHECKSUM_LENGTH
  if (length > limit) {
    throw new RangeError(
      `The ${variant} would have ${length} characters, over the limit of ${limit}`,
    )
  }

  const words = regroup(bytes, bytes.length, 8, 5, new Uint8Array(count + CHECKSUM_LENGTH))
  const checksum = checksumOf(prefix, words) ^ REMAINDERS[variant]
  for (let at = 0; at < CHECKSUM_LENGTH; at++) words[count + at] = (checksum >> (25 - 5 * at)) & 31
  return `${prefix}1${spellDigits(ALPHABET, words)}`
}

/** Checks all that can be checked without decoding. Returns the text in lower case, and its separator's place. */
function split(
  variant: Variant,
  text: unknown,
  limit: number,
): [lowerCase: string, separator: number] {
  assertString(text)
  assertLimit(limit)
  if (text.length > limit) {
    throw malformedError(variant, limit, `the text is over the limit of ${limit} characters`)
  }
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
  const words = readDigits(variant, ALPHABET, text, separator + 1)
  const count = words.length - CHECKSUM_LENGTH
  const dataEnd = text.length - CHECKSUM_LENGTH
  const spareBits = (count * 5) % 8
  try {
    if (checksumOf(prefix, words) !== REMAINDERS[variant]) {
      throw malformedError(variant, dataEnd, 'the checksum does not match')
    }
    if (spareBits >= 5) throw malformedError(variant, dataEnd, CUT_SHORT)
    if (words[count - 1] & ((1 << spareBits) - 1)) {
      throw malformedError(variant, dataEnd - 1, STRAY_BITS)
    }
    const bytes = new Uint8Array((count * 5 - spareBits) / 8)
    return { prefix, bytes: regroup(words, count, 5, 8, bytes) }
  } finally {
    // The data may be a key.
    words.fill(0)
  }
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
