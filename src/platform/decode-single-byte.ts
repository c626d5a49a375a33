import { fromCharCodes } from './char-codes.js'
import type { FastPaths } from './fast-paths.js'
import { nativeDecoder } from './native-decoder.js'

/** `table` gives each byte's code unit, U+FFFD where it has none. */
export const singleByteFastPaths = (label: string, table: Uint16Array): FastPaths => ({
  toText: nativeDecoder(label, [...table.keys()], fromCharCodes(table, 0, 256)),
})
