// Hermes 0.12 has no private fields, and a WeakMap entry costs more there than a short decode.
// So an instance holds a function, which hands its state to this module and to nobody else.
import { illegalInvocation, type Realm } from '../../support/realm.js'
import type * as web from '../web/slots.js'

const KEY = /* @__PURE__ */ Symbol()

interface Holder {
  [KEY]?: (object: unknown, brand: string) => void
}

let handedOver: unknown

export const writeSlot: typeof web.writeSlot = (owner: Holder, ownBrand, state) => {
  owner[KEY] = (object, brand) => {
    handedOver = object === owner && brand === ownBrand ? state : undefined
  }
}

export function readSlot<State>(realm: Realm, object: unknown, brand: string): State {
  handedOver = undefined
  ;(object as Holder | undefined)?.[KEY]?.(object, brand)
  if (handedOver) return handedOver as State
  throw illegalInvocation(realm, brand)
}
