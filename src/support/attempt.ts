/**
 * Returns the result of `action`, or undefined if it throws. Use it around a host's code, which may
 * be missing or broken.
 */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
