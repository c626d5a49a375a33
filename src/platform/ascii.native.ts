import type * as base from './ascii.js'
import { fromCharCodes } from './char-codes.js'
import { nativeUtf8 } from './native-utf8.js'
import { rangeOf } from './views.js'

export const readAscii: typeof base.readAscii = (bytes, start, end) =>
  asciiToString(rangeOf(bytes, start, end), end - start)

export const asciiToString: typeof base.asciiToString = (bytes, count) =>
  nativeUtf8(rangeOf(bytes, 0, count)) ?? fromCharCodes(bytes, 0, count)
