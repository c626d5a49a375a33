import type * as base from './ascii.js'
import { fromCharCodes } from './char-codes.js'
import { nativeUtf8 } from './native-utf8.js'

export const readAscii: typeof base.readAscii = (bytes, start, end) =>
  nativeUtf8(bytes, start, end) ?? fromCharCodes(bytes, start, end)

export const asciiToString: typeof base.asciiToString = (bytes, count) =>
  nativeUtf8(bytes, 0, count) ?? fromCharCodes(bytes, 0, count)
