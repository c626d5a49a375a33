import type { Alphabet } from '../../backends/contract.js'
import { once } from '../../support/once.js'

/** `spellings` are other ways to write the symbols, position for position, that are read too. */
export const defineAlphabet = (symbols: string, ...spellings: string[]): Alphabet => ({
  symbols,
  codes: symbols.split('').map((symbol) => symbol.charCodeAt(0)),
  bits: Math.log2(symbols.length),
  values: once(() => {
    // Every code unit has a place, so that no lookup needs a test of its own.
    const values = new Int8Array(0x10000).fill(-1)
    for (const spelling of [symbols, ...spellings]) {
      for (let value = 0; value < spelling.length; value++) {
        values[spelling.charCodeAt(value)] = value
      }
    }
    return values
  }),
})
