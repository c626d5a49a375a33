import { attempt } from './attempt.js'
import { findGlobalObject } from './find-global.js'
import type { Realm } from './realm.js'

/** `globalThis`, on engines from before ES2020 too. */
export const globalObject: Realm = /* @__PURE__ */ findGlobalObject()

/** A global's value; undefined if it is missing or its getter throws. It may be anything. */
export const readGlobal = <T>(name: PropertyKey): T | undefined =>
  attempt(() => Reflect.get(globalObject, name))
