// Web IDL's interface objects. They are built by hand because class syntax makes members
// non-enumerable, and because each realm that we install into needs its own.
import type { Realm } from '../platform/realm.js'
import { readSlot, writeSlot } from '../platform/slot.js'

interface Definition<State> {
  /** The constructor's steps. They return the instance's hidden state. */
  construct(first: unknown, second: unknown): State
  /** The members of the state that the prototype shows as read-only attributes. */
  attributes: readonly (keyof State & string)[]
  operations?: object
}

// https://webidl.spec.whatwg.org/#interface-object
export function defineInterface<State, Class>(
  realm: Realm,
  name: string,
  { construct, attributes, operations }: Definition<State>,
): Class {
  function Interface(this: object, first: unknown, second: unknown) {
    if (!new.target) throw new realm.TypeError(`${name} must be called with "new"`)
    writeSlot(this, name, construct(first, second))
  }

  const { prototype } = Interface
  attributes.forEach((attribute) => {
    const accessor = {
      get [attribute](): unknown {
        return readSlot<State>(realm, this, name)[attribute]
      },
    }
    Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(accessor))
  })
  Object.assign(prototype, operations)
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true })
  return Object.defineProperties(Interface, {
    length: { value: 0 },
    name: { value: name },
    prototype: { writable: false },
  }) as Class
}
