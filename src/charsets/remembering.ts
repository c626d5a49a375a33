const MOST_ANSWERS = 0x4000

/** Remembers what `compute` returns for each key, in bounded memory. */
export function remembering<Key, Answer>(compute: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>()
  return (key) => {
    if (!answers.has(key)) {
      if (answers.size === MOST_ANSWERS) answers.clear()
      answers.set(key, compute(key))
    }
    return answers.get(key)!
  }
}
