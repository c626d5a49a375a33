// Bech32 whose data is any sequence of five-bit words, and need not make whole bytes.
import { asciiToString } from '#backend/ascii'
import { assertFitsInString } from '../support/string-limit.js'
import { viewUint8Array } from '../support/views.js'
import { ALPHABET, CHECKSUM_LENGTH, checksumOfWords, readData } from './bech32-data.js'
import {
  assertLimit,
  assertWithinLimit,
  preparePrefix,
  REMAINDERS,
  split,
  USUAL_LIMIT,
  WRONG_CHECKSUM,
} from './bech32.js'
import { assertString, checkOptions } from './shared/arguments.js'
import { INVALID_CHARACTER, malformedError } from './shared/errors.js'
import { firstInvalid } from './shared/symbols.js'

export interface Bech32Words {
  /** In lower case. */
  prefix: string
  /** Each is from 0 to 31. The checksum is not among them. */
  words: number[]
  /** Which of the two checksums the text has. */
  variant: 'bech32' | 'bech32m'
}

export interface FromWordsOptions {
  /** The most characters that the text may have. 90 by default. */
  limit?: number | undefined
}

export interface ToWordsOptions extends FromWordsOptions {
  /** 'bech32' by default. */
  variant?: Bech32Words['variant'] | undefined
}

/** Fills the start of `output` with the words, each of which is read once. */
function copyWords(words: ArrayLike<unknown>, count: number, output: Uint8Array): void {
  for (let at = 0; at < count; at++) {
    const word = words[at]
    if (typeof word !== 'number') throw new TypeError(`The word at index ${at} must be a number`)
    if (word !== (word & 31)) {
      throw new RangeError(`The word at index ${at} must be an integer from 0 to 31`)
    }
    output[at] = word
  }
}

/**
 * Writes five-bit words as bech32 or bech32m, in lower case. A result over `limit` characters is a
 * RangeError.
 *
 * @example
 * toBech32Words('a', [], { variant: 'bech32m' }) // => 'a1lqfn3a'
 */
export function toBech32Words(
  prefix: string,
  words: readonly number[] | Uint8Array,
  options?: ToWordsOptions | null,
): string {
  assertString(prefix, 'prefix')
  const { variant = 'bech32', limit = USUAL_LIMIT } = checkOptions(options) ?? {}
  if (variant !== 'bech32' && variant !== 'bech32m') {
    throw new TypeError('The variant must be "bech32" or "bech32m"')
  }
  assertLimit(limit)
  const list = Array.isArray(words) ? words : viewUint8Array(words)
  if (!list) throw new TypeError('The words must be an array or a Uint8Array')
  const { head, checksum } = preparePrefix(prefix)
  const dataLength = list.length
  const count = dataLength + CHECKSUM_LENGTH
  assertWithinLimit(variant, head.length + count, limit)
  assertFitsInString(head.length + count)

  const output = new Uint8Array(count)
  try {
    copyWords(list, dataLength, output)
    // The checksum is computed with six zeros where its own words will be.
    let rest = checksumOfWords(output, checksum) ^ REMAINDERS[variant]
    for (let at = count - 1; at >= dataLength; at--, rest >>= 5) output[at] = rest & 31
    for (let at = 0; at < count; at++) output[at] = ALPHABET.codes[output[at]]
    return head + asciiToString(output, count)
  } finally {
    // The data may be a private key, so the working array is zeroed.
    output.fill(0)
  }
}

/**
 * Reads bech32 or bech32m as five-bit words, and says which it was. A Lightning invoice needs a
 * higher `limit`.
 *
 * @example
 * fromBech32Words('A1LQFN3A') // => { prefix: 'a', words: [], variant: 'bech32m' }
 */
export const fromBech32Words: (text: string, options?: FromWordsOptions | null) => Bech32Words = (
  text,
  options,
  list?: unknown,
) => {
  // `map` passes an index and the array. Any other number is meant as a limit, and is not ignored.
  const { limit = USUAL_LIMIT } = (!Array.isArray(list) && checkOptions(options)) || {}
  const { lowerCase, prefix } = split('bech32', text, limit)
  const prepared = preparePrefix(prefix)
  const start = prepared.head.length
  const dataEnd = text.length - CHECKSUM_LENGTH
  const remainder = readData(lowerCase, start, new Uint8Array(), prepared.checksum)
  if (remainder < 0) {
    const invalid = firstInvalid(ALPHABET, lowerCase.slice(start), text.length - start)
    throw malformedError('bech32', start + invalid, INVALID_CHARACTER)
  }
  if (remainder !== REMAINDERS.bech32 && remainder !== REMAINDERS.bech32m) {
    throw malformedError('bech32', dataEnd, WRONG_CHECKSUM)
  }

  const values = ALPHABET.values()
  const words = []
  for (let at = start; at < dataEnd; at++) words.push(values[lowerCase.charCodeAt(at)])
  const variant = remainder === REMAINDERS.bech32 ? 'bech32' : 'bech32m'
  return { prefix: prepared.lowerCase, words, variant }
}
