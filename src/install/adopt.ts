import { globalObject } from '../support/global-object.js'
import { read } from './target.js'

/** Makes an interface, its prototype and its members inherit from the target's own built-ins. */
export function adopt<Class extends { prototype: object }>(
  target: object,
  Interface: Class,
): Class {
  const prototypeOf = (name: string): object =>
    ((read(target, name) ?? read(globalObject, name)) as Class).prototype
  const { prototype } = Interface
  for (const { value, get } of Object.values(Object.getOwnPropertyDescriptors(prototype))) {
    const member: unknown = get ?? value
    if (typeof member === 'function') Object.setPrototypeOf(member, prototypeOf('Function'))
  }
  Object.setPrototypeOf(prototype, prototypeOf('Object'))
  return Interface
}
