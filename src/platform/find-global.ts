import { attempt } from './attempt.js'
import type { Realm } from './realm.js'

/** Defined for a moment by `findByInheritance`. */
declare const __webEncodingGlobal__: Realm

/** The global object inherits from Object.prototype, so a getter there receives it as `this`. */
function findByInheritance(): Realm {
  const name = '__webEncodingGlobal__'
  Object.defineProperty(Object.prototype, name, {
    configurable: true,
    get(this: unknown) {
      return this
    },
  })
  try {
    return __webEncodingGlobal__
  } finally {
    Reflect.deleteProperty(Object.prototype, name)
  }
}

export function findGlobalObject(): Realm {
  if (typeof globalThis === 'object' && globalThis) return globalThis
  // Where a sandbox hides its global object altogether, the named imports still work.
  return attempt(findByInheritance) ?? { Uint8Array, Error, TypeError, RangeError }
}
