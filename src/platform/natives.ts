import { attempt } from './attempt.js'
import { globalObject } from './global.js'

/** Tells the engine's code from a JavaScript shim, which at best is no faster than ours. */
export const isNativeCode = (value: unknown): boolean => /\[native code]/.test(String(value))

/** On a class that we installed: the one that stood there before, for any copy of ours to use. */
export const REPLACED = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/replaced')

/**
 * The global class `name`, if the engine itself implements its `method`. The method is what counts:
 * Hermes wraps its native classes in JavaScript constructors.
 */
export const nativeClass = <T>(name: string, method: string): T | undefined =>
  attempt(() => {
    const current = Reflect.get(globalObject, name)
    const candidate = current[REPLACED] ?? current
    return isNativeCode(candidate.prototype[method]) ? candidate : undefined
  })
