// On Hermes, one call that joins many short strings beats storing their characters one by one.
import type { Alphabet } from './alphabet.js'
import { once } from './once.js'

/** Every two symbols as a string, in the order of their value. */
export const symbolPairs = ({ symbols }: Alphabet): (() => string[]) =>
  once(() => {
    const pairs: string[] = []
    for (let high = 0; high < symbols.length; high++) {
      for (let low = 0; low < symbols.length; low++) pairs.push(symbols[high] + symbols[low])
    }
    return pairs
  })
