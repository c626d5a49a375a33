// What installing into a window takes, beyond installing into our own global object.
import { globalObject } from '../support/global-object.js'
import type { Realm } from '../support/realm.js'
import { tryTransformStream } from '../support/web-streams.js'
import { read } from './target.js'
import type { Host } from './text-classes.js'

/** The target's own constructor of this name, or our global object's if it has none. */
const builtInOf = <T>(target: object, name: string): T =>
  (read(target, name) ?? read(globalObject, name)) as T

/** The constructors that classes installed on `target` make their results and errors with. */
function realmOf(target: object): Realm {
  return {
    Uint8Array: builtInOf(target, 'Uint8Array'),
    Error: builtInOf(target, 'Error'),
    TypeError: builtInOf(target, 'TypeError'),
    RangeError: builtInOf(target, 'RangeError'),
    get TransformStream() {
      return read(tryTransformStream(target) ? target : globalObject, 'TransformStream')
    },
  }
}

/** Makes a class's prototype and members inherit from the target's Object and Function, not ours. */
function inheritFrom<Class extends { prototype: object }>(target: object, Interface: Class): Class {
  const prototypeOf = (name: string): object => builtInOf<Class>(target, name).prototype
  const { prototype } = Interface
  for (const { value, get } of Object.values(Object.getOwnPropertyDescriptors(prototype))) {
    const member: unknown = get ?? value
    if (typeof member === 'function') Object.setPrototypeOf(member, prototypeOf('Function'))
  }
  Object.setPrototypeOf(prototype, prototypeOf('Object'))
  return Interface
}

export const hostOf = (target: object): Host => ({
  target,
  realm: target === globalObject ? globalObject : realmOf(target),
  adopt: (Interface) => inheritFrom(target, Interface),
})
