// Web IDL's conversions of arguments. `what` names the argument for an error's message.
import type { Realm } from '../../support/realm.js'
import { viewBytes } from '../../support/views.js'

/** The error has the same `code` as Node's, because our classes may replace Node's. */
export const argumentTypeError = (realm: Realm, message: string): TypeError =>
  Object.assign(new realm.TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' })

// https://webidl.spec.whatwg.org/#js-DOMString
export function toDOMString(realm: Realm, value: unknown, what: string): string {
  if (typeof value === 'string') return value
  if (typeof value === 'symbol') throw argumentTypeError(realm, `The ${what} must not be a Symbol`)
  return String(value)
}

// https://webidl.spec.whatwg.org/#js-dictionary, with undefined for an empty one
export function toDictionary(realm: Realm, value: unknown): Record<string, unknown> | undefined {
  if (value === undefined || value === null) return undefined
  if (typeof value === 'object' || typeof value === 'function') {
    return value as Record<string, unknown>
  }
  throw argumentTypeError(realm, 'The options must be an object')
}

// https://webidl.spec.whatwg.org/#AllowSharedBufferSource
export function toBufferSource(realm: Realm, value: unknown, what: string): Uint8Array {
  const bytes = viewBytes(value)
  if (bytes) return bytes
  throw argumentTypeError(realm, `The ${what} must be an ArrayBuffer, a typed array or a DataView`)
}
