import type { Bytes } from './bytes.js'

/** The globals whose instances a caller must recognise as its own. Usually the global object. */
export interface Realm {
  readonly Uint8Array: Uint8ArrayConstructor
  readonly Error: ErrorConstructor
  readonly TypeError: TypeErrorConstructor
  readonly RangeError: RangeErrorConstructor
  readonly TransformStream?: unknown
}

/** `bytes`, copied if another realm made them, as Node's built-ins do under Jest. */
export function bytesOfRealm({ Uint8Array }: Realm, bytes: Bytes): Bytes {
  if (bytes.constructor === Uint8Array) return bytes
  const copy = new Uint8Array(bytes)
  // The bytes may be a secret.
  bytes.fill(0)
  return copy
}

export const illegalInvocation = (realm: Realm, name: string): TypeError =>
  Object.assign(new realm.TypeError(`Illegal invocation: "this" is not a ${name}`), {
    code: 'ERR_INVALID_THIS',
  })
