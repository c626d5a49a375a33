import type { Alphabet, FastRadix } from './alphabet.js'
import { nativeHex } from './native-radix.js'

export const fastHex = (_alphabet: Alphabet): FastRadix => nativeHex() ?? {}
