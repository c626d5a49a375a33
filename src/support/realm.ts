import type { Bytes } from './bytes.js'

/**
 * The constructors to make results and errors with, so that the caller's `instanceof` works.
 * Usually this is the global object.
 */
export interface Realm {
  readonly Uint8Array: Uint8ArrayConstructor
  readonly Error: ErrorConstructor
  readonly TypeError: TypeErrorConstructor
  readonly RangeError: RangeErrorConstructor
  readonly TransformStream?: unknown
}

/**
 * Returns `bytes`, or a copy if they belong to another realm, as the results of Node's built-ins do
 * under Jest.
 */
export function bytesOfRealm({ Uint8Array }: Realm, bytes: Bytes): Bytes {
  if (bytes.constructor === Uint8Array) return bytes
  const copy = new Uint8Array(bytes)
  // The bytes may be secret, so the original is zeroed.
  bytes.fill(0)
  return copy
}

export const illegalInvocation = (realm: Realm, name: string): TypeError =>
  Object.assign(new realm.TypeError(`Illegal invocation: "this" is not a ${name}`), {
    code: 'ERR_INVALID_THIS',
  })
