// Reading and defining the globals of a window, or of any other object.
import { attempt } from '../support/attempt.js'

export type Status = 'kept' | 'added' | 'replaced'

export interface Outcome {
  status: Status
  /** For one that was replaced: the first check that it failed, or "forced". */
  failedProbe?: string
}

/**
 * The plan for one property: the value that it will have, and how that compares with what was
 * there.
 */
export interface Change {
  readonly owner: object
  readonly name: string
  readonly value: unknown
  readonly outcome: Outcome
}

/** The property's value; undefined if its getter throws. */
export const read = (owner: object, name: PropertyKey): unknown =>
  attempt(() => Reflect.get(owner, name))

/**
 * Decides whether to keep, add or replace `owner[name]`. `findFault` returns the name of the probe
 * that the present value fails, if any, and `create` makes our version.
 */
export function planChange(
  owner: object,
  name: string,
  findFault: (present: never) => string | undefined,
  create: (present: unknown) => unknown,
): Change {
  let present: unknown
  let failedProbe: string | undefined
  try {
    present = Reflect.get(owner, name)
  } catch {
    failedProbe = 'getter'
  }
  if (present !== undefined) failedProbe = findFault(present as never)
  if (failedProbe) {
    return { owner, name, value: create(present), outcome: { status: 'replaced', failedProbe } }
  }
  return present === undefined
    ? { owner, name, value: create(present), outcome: { status: 'added' } }
    : { owner, name, value: present, outcome: { status: 'kept' } }
}

function assertChangeable({ owner, name }: Change): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)
  if (descriptor ? descriptor.configurable || descriptor.writable : Object.isExtensible(owner)) {
    return
  }
  const cause = descriptor ? 'its property is read-only' : 'it is not extensible'
  throw new TypeError(`Cannot install ${name} on this target: ${cause}`)
}

/** Makes all of the changes, or throws and makes none. */
export function applyChanges(changes: readonly Change[]): void {
  changes.filter(({ outcome }) => outcome.status !== 'kept').forEach(assertChangeable)
  for (const { owner, name, value, outcome } of changes) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name)
    // A lazy getter is replaced by its value even when that is correct, because Jest reads the
    // globals after its teardown, when the getter can no longer load anything.
    if (outcome.status === 'kept' && !(descriptor?.get && descriptor.configurable)) continue
    const isFixed = descriptor?.configurable === false
    const attributes = isFixed ? {} : { writable: true, configurable: true, enumerable: false }
    Object.defineProperty(owner, name, { value, ...attributes })
  }
}
