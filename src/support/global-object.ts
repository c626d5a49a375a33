import { attempt } from './attempt.js'
import type { Realm } from './realm.js'

/** This global exists only while `findByInheritance` runs. */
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
  // If a sandbox hides its global object altogether, this stand-in lets the named imports work.
  return attempt(findByInheritance) ?? { Uint8Array, Error, TypeError, RangeError }
}

/** `globalThis`, on engines from before ES2020 too. */
export const globalObject: Realm = /* @__PURE__ */ findGlobalObject()

/**
 * A global's value, or undefined if it is missing or its getter throws. Nothing checks that it is a
 * `T`.
 */
export const readGlobal = <T>(name: PropertyKey): T | undefined =>
  attempt(() => Reflect.get(globalObject, name))

/**
 * A class that we installed keeps the class that it replaced under this key, so that any copy of
 * this package can still reach the built-in.
 */
export const REPLACED = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/replaced')
