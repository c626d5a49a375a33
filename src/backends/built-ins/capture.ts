import { attempt } from '../../support/attempt.js'
import { globalObject, REPLACED } from '../../support/global-object.js'

/** Tells the engine's code from a JavaScript shim, which at best is no faster than ours. */
export const isBuiltIn = (value: unknown): boolean => /\[native code]/.test(String(value))

/**
 * The global class `name`, if the engine itself implements its `method`. The method is what counts,
 * because Hermes wraps its built-in classes in JavaScript constructors.
 */
export const captureClass = <T>(name: string, method: string): T | undefined =>
  attempt(() => {
    const current = Reflect.get(globalObject, name)
    const candidate = current[REPLACED] ?? current
    return isBuiltIn(candidate.prototype[method]) ? candidate : undefined
  })
