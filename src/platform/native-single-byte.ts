import { fromCharCodes } from './char-codes.js'
import type { FastDecodeAll } from './fast-paths.js'
import { nativeDecoder } from './native-decoder.js'

/** `table` gives each byte's code unit, U+FFFD where it has none. The probe tries them all. */
export const nativeSingleByte = (label: string, table: Uint16Array): FastDecodeAll =>
  nativeDecoder(
    label,
    table.map((_, byte) => byte),
    fromCharCodes(table, 0, 256),
  )
