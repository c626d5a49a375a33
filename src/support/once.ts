/** Puts off `compute` until its result is first asked for, then remembers it. */
export function once<T>(compute: () => T): () => T {
  let isDone = false
  let result: T
  return () => {
    if (!isDone) {
      result = compute()
      isDone = true
    }
    return result
  }
}
