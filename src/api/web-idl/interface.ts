// Web IDL's interface objects. They are built by hand because class syntax makes members
// non-enumerable, and because each realm that we install into needs its own.
import { readSlot, writeSlot } from '#backend/slots'
import { attempt } from '../../support/attempt.js'
import type { Realm } from '../../support/realm.js'

interface Definition<State> {
  /** Runs the constructor's steps, and returns the instance's hidden state. */
  construct(first: unknown, second: unknown): State
  /** The members of the state that the prototype shows as read-only attributes. */
  attributes: readonly (keyof State & string)[]
  operations?: object
}

/** Node, Deno and Bun print what the method of this name returns, in place of the object. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** An object that prints as `name { attribute: value, … }`. */
function snapshot<State>(name: string, state: State, attributes: readonly (keyof State)[]): object {
  const Named = Object.defineProperty(function () {}, 'name', { value: name })
  const shown = Object.create(Named.prototype)
  for (const key of attributes) shown[key] = state[key]
  return shown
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
  function inspect(this: object): object {
    return attempt(() => snapshot(name, readSlot<State>(realm, this, name), attributes)) ?? this
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true })
  Object.defineProperty(prototype, INSPECT, { value: inspect, configurable: true, writable: true })
  return Object.defineProperties(Interface, {
    length: { value: 0 },
    name: { value: name },
    prototype: { writable: false },
  }) as Class
}
