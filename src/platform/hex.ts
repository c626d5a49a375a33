import type { Alphabet, FastRadix } from './alphabet.js'
import { nativeRadix } from './native-radix.js'

export const fastHex = (alphabet: Alphabet): FastRadix => nativeRadix('Hex', alphabet) ?? {}
