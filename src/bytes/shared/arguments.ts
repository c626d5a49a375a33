import { viewUint8Array } from '../../support/views.js'

/**
 * Checks that `value` is a Uint8Array and returns its bytes. Work on the result and never on the
 * argument, which may be a subclass that overrides `length`.
 */
export function toBytes(value: unknown, what = 'bytes'): Uint8Array {
  const bytes = viewUint8Array(value)
  if (bytes) return bytes
  throw new TypeError(`The ${what} must be a Uint8Array`)
}

export function assertString(value: unknown, what = 'text'): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`The ${what} must be a string`)
}

/** Returns the options, or undefined if there are none. Anything but an object is a TypeError. */
export function checkOptions<Options>(options: Options | null | undefined): Options | undefined {
  if (options === undefined || typeof options === 'object') return options ?? undefined
  throw new TypeError('The options must be an object')
}

/** As `checkOptions`, but ignores anything else, such as the index that `map` passes second. */
export const ifObject = <Options>(options: Options | null | undefined): Options | undefined =>
  (typeof options === 'object' && options) || undefined
