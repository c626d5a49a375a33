import { fromCharCodes } from './char-codes.js'
import { type FastDecode, nativeDecoder } from './native-decoder.js'

/** `table` gives each byte's code unit, U+FFFD where it has none. */
export const fastDecodeSingleByte = (label: string, table: Uint16Array): FastDecode =>
  nativeDecoder(
    label,
    Array.from(table, (_, byte) => byte),
    fromCharCodes(table, 0, 256),
  )
