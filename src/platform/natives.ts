/** The result of `action`, or undefined if it throws. For natives, which may do anything. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** Tells the engine's code from a JavaScript shim, which at best is no faster than ours. */
export const isNativeCode = (value: unknown): boolean => /\[native code]/.test(String(value))

/**
 * The global class `name`, if the engine itself implements its `method`. The method is what counts:
 * Hermes wraps its native classes in JavaScript constructors.
 */
export const nativeClass = <T>(name: string, method: string): T | undefined =>
  attempt(() => {
    const candidate = Reflect.get(globalThis, name)
    return isNativeCode(candidate.prototype[method]) ? candidate : undefined
  })
