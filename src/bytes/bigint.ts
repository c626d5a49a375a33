import { fromHex, toHex } from './hex.js'
import { checkOptions } from './shared/arguments.js'
import type { Format, FormatOptions, Formatted } from './shared/format.js'

export interface BigIntOptions<F extends Format = Format> extends FormatOptions<F> {
  /** How many bytes to fill. */
  length: number
}

/**
 * Writes a number as `length` bytes, big-endian. One that is negative or too large is a RangeError.
 *
 * @example
 * fromBigInt(258n, { length: 3 }) // => Uint8Array.of(0, 1, 2)
 */
export function fromBigInt<F extends Format = 'uint8'>(
  value: bigint,
  options: BigIntOptions<F>,
): Formatted<F> {
  if (typeof value !== 'bigint') throw new TypeError('The value must be a BigInt')
  const length = checkOptions(options)?.length
  if (typeof length !== 'number') throw new TypeError('The length must be a number')
  if (!Number.isSafeInteger(length) || length < 1) {
    throw new RangeError('The length must be a whole number, 1 or more')
  }
  if (value < 0) throw new RangeError('The value must not be negative')
  const digits = value.toString(16)
  if (digits.length > length * 2) throw new RangeError(`The value does not fit in ${length} bytes`)
  return fromHex(digits.padStart(length * 2, '0'), options.format)
}

/**
 * Reads bytes as an unsigned number, big-endian.
 *
 * @example
 * toBigInt(Uint8Array.of(1, 2)) // => 258n
 */
export function toBigInt(bytes: Uint8Array): bigint {
  const digits = toHex(bytes)
  try {
    return BigInt(`0x0${digits}`)
  } catch (error) {
    // The digits are valid, so a SyntaxError is V8 refusing a number that is too large. It is
    // replaced because its message quotes the digits, which may be secret.
    if (!(error instanceof SyntaxError)) throw error
    throw new RangeError('The number is too large for a BigInt')
  }
}
