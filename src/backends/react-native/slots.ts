// React Native's Babel preset turns private fields into ordinary properties, so this uses a WeakMap.
import { illegalInvocation, type Realm } from '../../support/realm.js'
import type * as web from '../web/slots.js'

const slots = /* @__PURE__ */ new WeakMap<object, { brand: string; state: unknown }>()

export const writeSlot: typeof web.writeSlot = (object, brand, state) => {
  slots.set(object, { brand, state })
}

export function readSlot<State>(realm: Realm, object: unknown, brand: string): State {
  const slot = slots.get(object as object)
  if (slot?.brand === brand) return slot.state as State
  throw illegalInvocation(realm, brand)
}
