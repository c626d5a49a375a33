import type * as base from './base64.js'
import { bufferRadix } from './node-radix.js'

// Buffer reads both alphabets, whichever it is asked for.
export const fastBase64: typeof base.fastBase64 = (alphabet) =>
  alphabet.symbols.endsWith('_')
    ? bufferRadix('base64url', alphabet, '+/')
    : bufferRadix('base64', alphabet, '-_')
