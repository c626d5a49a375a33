// https://github.com/bitcoin/bips/blob/master/bip-0173.mediawiki and bip-0350.mediawiki
import type { Bytes } from '../support/bytes.js'
import { matches, search } from '../support/matching.js'
import { assertFitsInString } from '../support/string-limit.js'
import { ALPHABET, CHECKSUM_LENGTH, checksumOfPrefix, readData, writeData } from './bech32-data.js'
import { assertString, toBytes } from './shared/arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError, STRAY_BITS } from './shared/errors.js'
import { firstInvalid } from './shared/symbols.js'

export interface Bech32 {
  /** In lower case. */
  prefix: string
  bytes: Bytes
}

/** The value that the checksum of a valid text comes to. The two variants differ only in this. */
export const REMAINDERS = { bech32: 1, bech32m: 0x2bc830a3 }
type Variant = keyof typeof REMAINDERS

export const USUAL_LIMIT = 90

export const WRONG_CHECKSUM = 'the checksum does not match'

// This is a constant because Hermes creates a new RegExp each time that it evaluates a literal.
const ONLY_VISIBLE = /^[!-~]*$/

interface Prefix {
  readonly given: string
  readonly lowerCase: string
  /** How the text starts: the prefix in lower case, and the separator. */
  readonly head: string
  readonly checksum: number
}

// A program usually keeps to one prefix, so the last one is cached with its checksum.
let lastPrefix: Prefix | undefined

export function preparePrefix(text: string): Prefix {
  if (lastPrefix?.given === text) return lastPrefix
  if (text === '' || !matches(text, ONLY_VISIBLE)) {
    throw new TypeError('The prefix must be one or more visible ASCII characters')
  }
  // The cache gets a copy. A substring could keep the whole text in memory, and that may be a
  // private key.
  const given = text.split('').join('')
  const lowerCase = given.toLowerCase()
  return (lastPrefix = {
    given,
    lowerCase,
    head: `${lowerCase}1`,
    checksum: checksumOfPrefix(lowerCase),
  })
}

export function assertLimit(limit: unknown): void {
  if (typeof limit !== 'number' || !(limit >= 0)) {
    throw new TypeError('The limit must be a number of characters')
  }
}

export function assertWithinLimit(variant: Variant, length: number, limit: number): void {
  if (length <= limit) return
  throw new RangeError(`The ${variant} would have ${length} characters, over the limit of ${limit}`)
}

/** `texts.map(fromBech32)` passes an index and the array. That index is not meant as a limit. */
const limitUnlessIndex = (limit: number, list: unknown): number =>
  Array.isArray(list) ? USUAL_LIMIT : limit

function encode(variant: Variant, prefix: unknown, value: unknown, limit: number): string {
  assertString(prefix, 'prefix')
  const bytes = toBytes(value)
  assertLimit(limit)
  const { head, checksum } = preparePrefix(prefix)
  const count = Math.ceil((bytes.length * 8) / 5) + CHECKSUM_LENGTH
  const length = head.length + count
  assertWithinLimit(variant, length, limit)
  assertFitsInString(length)
  return head + writeData(bytes, count, checksum, REMAINDERS[variant])
}

function assertText(variant: Variant, text: unknown, limit: number): asserts text is string {
  assertString(text)
  assertLimit(limit)
  if (text.length > limit) {
    throw malformedError(variant, limit, `the text is over the limit of ${limit} characters`)
  }
}

function assertVisible(variant: Variant, text: string): void {
  if (matches(text, ONLY_VISIBLE)) return
  throw malformedError(variant, search(text, /[^!-~]/), INVALID_CHARACTER)
}

function findSeparator(variant: Variant, text: string): number {
  const separator = text.lastIndexOf('1')
  if (separator < 1) throw malformedError(variant, 0, 'there is no prefix followed by "1"')
  if (text.length - separator <= CHECKSUM_LENGTH) {
    throw malformedError(variant, text.length, 'the text is too short for a checksum')
  }
  return separator
}

/** Finds the prefix, and checks everything that can be checked without decoding the data. */
export function split(
  variant: Variant,
  text: unknown,
  limit: number,
): { lowerCase: string; prefix: string } {
  assertText(variant, text, limit)
  assertVisible(variant, text)
  const lowerCase = text.toLowerCase()
  if (text !== lowerCase && matches(text, /[a-z]/)) {
    throw malformedError(
      variant,
      Math.max(search(text, /[a-z]/), search(text, /[A-Z]/)),
      'the letter case is mixed',
    )
  }
  return { lowerCase, prefix: lowerCase.slice(0, findSeparator(variant, text)) }
}

/**
 * How many bits are left over after the last whole byte, in the symbols from `start` to the
 * checksum.
 */
const spareBitsOf = (text: string, start: number): number =>
  ((text.length - CHECKSUM_LENGTH - start) * 5) & 7

/**
 * Decodes the data, or returns undefined if anything is wrong with it. `text` must start with
 * `prefix.head` and be long enough for a checksum.
 */
function readPayload(variant: Variant, text: string, prefix: Prefix): Bech32 | undefined {
  const start = prefix.head.length
  const dataEnd = text.length - CHECKSUM_LENGTH
  const spareBits = spareBitsOf(text, start)
  const bytes = new Uint8Array(((dataEnd - start) * 5 - spareBits) / 8)
  const isIntact = readData(text, start, bytes, prefix.checksum) === REMAINDERS[variant]
  const strayBits = ALPHABET.values()[text.charCodeAt(dataEnd - 1)] & ((1 << spareBits) - 1)
  if (isIntact && spareBits < 5 && strayBits === 0) return { prefix: prefix.lowerCase, bytes }
  // The data may be a private key, so what was decoded is zeroed.
  return void bytes.fill(0)
}

/** Finds out why `readPayload` returned undefined. */
function payloadError(variant: Variant, text: string, { head, checksum }: Prefix): SyntaxError {
  const start = head.length
  const dataEnd = text.length - CHECKSUM_LENGTH
  const invalid = start + firstInvalid(ALPHABET, text.slice(start), text.length - start)
  if (invalid < text.length) return malformedError(variant, invalid, INVALID_CHARACTER)
  if (readData(text, start, new Uint8Array(), checksum) !== REMAINDERS[variant]) {
    return malformedError(variant, dataEnd, WRONG_CHECKSUM)
  }
  return spareBitsOf(text, start) >= 5
    ? malformedError(variant, dataEnd, CUT_SHORT)
    : malformedError(variant, dataEnd - 1, STRAY_BITS)
}

function decode(variant: Variant, text: unknown, limit: number): Bech32 {
  assertString(text)
  assertLimit(limit)
  // A text that starts with the cached prefix and has valid data would pass every check in `split`,
  // so that is skipped.
  const known = lastPrefix
  const { length } = text
  if (known && length >= known.head.length + CHECKSUM_LENGTH && length <= limit) {
    const result = text.startsWith(known.head) && readPayload(variant, text, known)
    if (result) return result
  }

  const parts = split(variant, text, limit)
  const prefix = preparePrefix(parts.prefix)
  const result = readPayload(variant, parts.lowerCase, prefix)
  if (result) return result
  throw payloadError(variant, parts.lowerCase, prefix)
}

/**
 * Writes bytes as bech32, in lower case. A result over `limit` characters is a RangeError.
 *
 * @example
 * toBech32('a', new Uint8Array()) // => 'a12uel5l'
 */
export const toBech32 = (prefix: string, bytes: Uint8Array, limit: number = USUAL_LIMIT): string =>
  encode('bech32', prefix, bytes, limit)

/**
 * Reads bech32 whose data is whole bytes, in lower or upper case but not both.
 *
 * A Bitcoin address is not whole bytes, and would come back shifted by five bits: read it with
 * `fromSegwitAddress`. For other data, such as a Lightning invoice, use `fromBech32Words`.
 *
 * @example
 * fromBech32('A12UEL5L') // => { prefix: 'a', bytes: new Uint8Array() }
 */
export const fromBech32: (text: string, limit?: number) => Bech32 = (
  text,
  limit = USUAL_LIMIT,
  list?: unknown,
) => decode('bech32', text, limitUnlessIndex(limit, list))

/**
 * As `toBech32`, with bech32m's checksum.
 *
 * @example
 * toBech32m('a', new Uint8Array()) // => 'a1lqfn3a'
 */
export const toBech32m = (prefix: string, bytes: Uint8Array, limit: number = USUAL_LIMIT): string =>
  encode('bech32m', prefix, bytes, limit)

/**
 * As `fromBech32`, with bech32m's checksum. Read a Taproot address with `fromSegwitAddress`.
 *
 * @example
 * fromBech32m('a1lqfn3a').prefix // => 'a'
 */
export const fromBech32m: (text: string, limit?: number) => Bech32 = (
  text,
  limit = USUAL_LIMIT,
  list?: unknown,
) => decode('bech32m', text, limitUnlessIndex(limit, list))

/**
 * The prefix of bech32 or bech32m, in lower case. It does not check the letter case, the data or the
 * checksum.
 *
 * @example
 * getPrefix('A12UEL5L') // => 'a'
 */
export const getPrefix: (text: string, limit?: number) => string = (
  text,
  limit = USUAL_LIMIT,
  list?: unknown,
) => {
  assertText('bech32', text, limitUnlessIndex(limit, list))
  const prefix = text.slice(0, findSeparator('bech32', text))
  assertVisible('bech32', prefix)
  return prefix.toLowerCase()
}
