import type * as base from './ascii.js'
import { canSlice, readLatin1 } from './node-buffer.js'

export const readAscii: typeof base.readAscii = (bytes, start, end) =>
  canSlice() ? readLatin1(bytes, start, end) : undefined

export { latin1ToString as asciiToString } from './strings.js'
