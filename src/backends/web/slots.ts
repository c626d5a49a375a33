// Web IDL's internal slots: state that no script can see, copy or inherit.
import { illegalInvocation, type Realm } from '../../support/realm.js'

/** Lets a subclass add its private fields to an object that already exists. */
const Adopting = function (object: object) {
  return object
} as unknown as new (object: object) => object

class Slot extends Adopting {
  #brand: string
  #state: unknown

  constructor(object: object, brand: string, state: unknown) {
    super(object)
    this.#brand = brand
    this.#state = state
  }

  static read(object: unknown, brand: string): unknown {
    try {
      return (object as Slot).#brand === brand ? (object as Slot).#state : undefined
    } catch {
      return undefined
    }
  }
}

export function writeSlot(object: object, brand: string, state: unknown): void {
  void new Slot(object, brand, state)
}

/** What `writeSlot` stored on this very object under this brand. Any other is a TypeError. */
export function readSlot<State>(realm: Realm, object: unknown, brand: string): State {
  const state = Slot.read(object, brand)
  if (state) return state as State
  throw illegalInvocation(realm, brand)
}
