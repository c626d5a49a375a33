import { isUint8Array } from '../platform/bytes.js'

export function assertBytes(value: unknown, what = 'bytes'): asserts value is Uint8Array {
  if (!isUint8Array(value)) throw new TypeError(`The ${what} must be a Uint8Array`)
}

export function assertString(value: unknown, what = 'text'): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`The ${what} must be a string`)
}

/** The options, or undefined if there are none. */
export function checkOptions<Options>(options: Options | null | undefined): Options | undefined {
  if (options === undefined || typeof options === 'object') return options ?? undefined
  throw new TypeError('The options must be an object')
}
