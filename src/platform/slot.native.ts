// Hermes 0.12 has no private fields, and a WeakMap entry costs more there than a short decode.
import type * as base from './slot.js'

const KEY = /* @__PURE__ */ Symbol()

interface Holder {
  [KEY]?: { owner: object; brand: string; state: unknown }
}

export const writeSlot: typeof base.writeSlot = (owner: Holder, brand, state) => {
  owner[KEY] = { owner, brand, state }
}

export const readSlot: typeof base.readSlot = (object, brand) => {
  const slot = (object as Holder | undefined)?.[KEY]
  return slot?.brand === brand && slot.owner === object ? slot.state : undefined
}
