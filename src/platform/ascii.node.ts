import type * as base from './ascii.js'
import { canSlice, isLatin1, latin1Slice, latin1Write } from './node-buffer.js'

export const writeAscii: typeof base.writeAscii = (text, bytes) =>
  !!canSlice() && isLatin1(text) && latin1Write.call(bytes, text) === text.length

export const readAscii: typeof base.readAscii = (bytes, count) =>
  canSlice() ? latin1Slice.call(bytes, 0, count) : undefined
