import type { Alphabet } from '../../backends/contract.js'
import { once } from '../../support/once.js'

/**
 * Each of `spellings` lists alternative symbols, such as lower case, in the same order as
 * `symbols`. Decoders accept them too.
 */
export const defineAlphabet = (symbols: string, ...spellings: string[]): Alphabet => ({
  symbols,
  codes: symbols.split('').map((symbol) => symbol.charCodeAt(0)),
  bits: Math.log2(symbols.length),
  values: once(() => {
    // The table has an entry for every code unit, so that a lookup needs no range check.
    const values = new Int8Array(0x10000).fill(-1)
    for (const spelling of [symbols, ...spellings]) {
      for (let value = 0; value < spelling.length; value++) {
        values[spelling.charCodeAt(value)] = value
      }
    }
    return values
  }),
})
