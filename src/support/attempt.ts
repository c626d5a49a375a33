/** The result of `action`, or undefined if it throws. For a host's code, which may do anything. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
