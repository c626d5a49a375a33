import type { Alphabet, FastRadix } from './alphabet.js'
import { nativeRadix } from './native-radix.js'

export const fastHex = (_alphabet: Alphabet): FastRadix => nativeRadix('Hex', 4, 'fbff') ?? {}
