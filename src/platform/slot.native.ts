// Hermes 0.12 has no private fields, and a WeakMap entry costs more there than a short decode.
import { illegalInvocation, type Realm } from './realm.js'
import type * as base from './slot.js'

const KEY = /* @__PURE__ */ Symbol()

interface Holder {
  [KEY]?: { owner: object; brand: string; state: unknown }
}

export const writeSlot: typeof base.writeSlot = (owner: Holder, brand, state) => {
  owner[KEY] = { owner, brand, state }
}

export function readSlot<State>(realm: Realm, object: unknown, brand: string): State {
  const slot = (object as Holder | undefined)?.[KEY]
  if (slot?.brand === brand && slot.owner === object) return slot.state as State
  throw illegalInvocation(realm, brand)
}
