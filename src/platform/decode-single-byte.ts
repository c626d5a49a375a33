import type { FastPaths } from './fast-paths.js'
import { engineFirst } from './native-decoder.js'
import { nativeSingleByte } from './native-single-byte.js'

/** `table` gives each byte's code unit, U+FFFD where it has none. */
export const singleByteFastPaths = (label: string, table: Uint16Array): FastPaths =>
  engineFirst(nativeSingleByte(label, table))
