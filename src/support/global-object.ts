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

function findGlobalObject(): Realm {
  if (typeof globalThis === 'object') return globalThis
  // Where a sandbox hides its global object altogether, the named imports still work.
  return attempt(findByInheritance) ?? { Uint8Array, Error, TypeError, RangeError }
}

/** `globalThis`, on engines from before ES2020 too. */
export const globalObject: Realm = /* @__PURE__ */ findGlobalObject()

/** A global's value; undefined if it is missing or its getter throws. It may be anything. */
export const readGlobal = <T>(name: PropertyKey): T | undefined =>
  attempt(() => Reflect.get(globalObject, name))

/** On a global class that we installed: the one that stood there before, for any copy to use. */
export const REPLACED = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/replaced')
