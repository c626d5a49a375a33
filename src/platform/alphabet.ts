import type { Bytes } from './bytes.js'
import { once } from './once.js'

export interface Alphabet {
  readonly symbols: string
  /** Each symbol's code unit. */
  readonly codes: readonly number[]
  /** How many bits a symbol stands for. */
  readonly bits: number
  /** Each code unit's value, or -1. */
  readonly values: () => Int8Array
}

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

/** Decodes whole groups from the start, or all, into new `bytes`. Returns how many symbols. */
export type DecodeStart = (text: string, end: number, bytes: Bytes) => number

/** Fast paths for hex, base32 or base64. Each may decline with undefined. */
export interface FastRadix {
  /** The symbols, perhaps with their padding. */
  encode?(bytes: Uint8Array): string | undefined
  /**
   * The bytes of the first `end` characters, after which there is only padding. The length and the
   * last character have been checked; it must decline if any other is not a symbol.
   */
  decode?(text: string, end: number): Bytes | undefined
  decodeStart?: DecodeStart
  /** Fills `bytes` from whole groups with no padding, sparing an array; false to decline. */
  decodeInto?(text: string, bytes: Uint8Array): boolean
}
