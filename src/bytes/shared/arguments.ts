import { viewUint8Array } from '../../support/views.js'

/** The bytes of a caller's Uint8Array. Every function works on these, and never on its argument. */
export function toBytes(value: unknown, what = 'bytes'): Uint8Array {
  const bytes = viewUint8Array(value)
  if (bytes) return bytes
  throw new TypeError(`The ${what} must be a Uint8Array`)
}

export function assertString(value: unknown, what = 'text'): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`The ${what} must be a string`)
}

/** The options, or undefined if there are none. */
export function checkOptions<Options>(options: Options | null | undefined): Options | undefined {
  if (options === undefined || typeof options === 'object') return options ?? undefined
  throw new TypeError('The options must be an object')
}
