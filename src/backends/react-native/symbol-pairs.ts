// What hex, base32 and base64 share on Hermes: working on two symbols at a time.
import { IS_LITTLE_ENDIAN } from '../../support/bytes.js'
import { once } from '../../support/once.js'
import { builtInEncoder } from '../built-ins/text-encoder.js'
import type { Alphabet, FastRadix } from '../contract.js'
import { FEWEST_SYMBOLS_FOR_ENCODER } from './tuning.js'

/**
 * Every two symbols as a string, in the order of their value. One call that joins many of these
 * beats storing their characters one by one.
 */
export const pairStrings = ({ symbols }: Alphabet): (() => string[]) =>
  once(() => {
    const pairs: string[] = []
    for (let high = 0; high < symbols.length; high++) {
      for (let low = 0; low < symbols.length; low++) pairs.push(symbols[high] + symbols[low])
    }
    return pairs
  })

/** The value of each two symbols, keyed by their bytes read as one little-endian value; else -1. */
function pairValues({ bits, values }: Alphabet): Int16Array {
  const table = values()
  const codes = [...Array(128).keys()].filter((code) => table[code] >= 0)
  const pairs = new Int16Array(0x10000).fill(-1)
  for (const first of codes) {
    for (const second of codes) {
      pairs[first | (second << 8)] = (table[first] << bits) | table[second]
    }
  }
  return pairs
}

/** Reads the pairs in fours. Stores past the end of `bytes` have no effect. */
function readPairs(keys: Uint16Array, pairs: Int16Array, bits: number, bytes: Uint8Array): boolean {
  const shift = 2 * bits
  for (let read = 0, written = 0, count = keys.length; read < count; read += 4) {
    const high = (pairs[keys[read]] << shift) | pairs[keys[read + 1]]
    const low = (pairs[keys[read + 2]] << shift) | pairs[keys[read + 3]]
    if ((high | low) < 0) return false
    if (bits === 6) {
      bytes[written++] = high >> 16
      bytes[written++] = high >> 8
      bytes[written++] = high
      bytes[written++] = low >> 16
    } else if (bits === 5) {
      bytes[written++] = high >> 12
      bytes[written++] = high >> 4
      bytes[written++] = high * 16 + (low >> 16)
    } else {
      bytes[written++] = high >> 8
      bytes[written++] = high
    }
    bytes[written++] = low >> 8
    bytes[written++] = low
  }
  return true
}

/** The built-in TextEncoder copies a whole text out in one call, where `charCodeAt` takes many. */
export function pairDecoder(alphabet: Alphabet): Required<FastRadix>['decode'] {
  const { bits, symbols } = alphabet
  const pairs = once(() => pairValues(alphabet))
  return (text, end) => {
    const encoder = end >= FEWEST_SYMBOLS_FOR_ENCODER && IS_LITTLE_ENDIAN && builtInEncoder()
    if (!encoder) return undefined
    const wholeLength = Math.ceil(end / 8) * 8
    const codes = encoder.encode(text.slice(0, end).padEnd(wholeLength, symbols[0]))
    const bytes = new Uint8Array(Math.floor((end * bits) / 8))
    const keys = new Uint16Array(codes.buffer, 0, wholeLength / 2)
    const isValid = readPairs(keys, pairs(), bits, bytes)
    // The text may be a key.
    codes.fill(0)
    return isValid ? bytes : void bytes.fill(0)
  }
}
