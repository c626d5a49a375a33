import type * as base from './base64.js'
import { bufferRadix } from './node-radix.js'

// Buffer reads both alphabets, whichever it is asked for.
export const fastBase64: typeof base.fastBase64 = ({ symbols }) =>
  symbols.endsWith('_')
    ? bufferRadix('base64url', 6, '-_8', '+/')
    : bufferRadix('base64', 6, '+/8=', '-_')
