import { keepsAscii } from '../../support/char-codes.js'
import type { FastSingleByteDecoder } from '../contract.js'
import { decodeIfAscii } from './ascii-by-decoder.js'
import { fastSingleByteDecoder, lookupDecoder } from './single-byte.js'

export { fastFullTableEncoder } from '../web/code-page.js'

export const fastCodePageDecoder: FastSingleByteDecoder = (label, table) => {
  if (!keepsAscii(table)) return lookupDecoder(table)
  const decode = fastSingleByteDecoder(label, table)
  return (bytes, end, reading) => decodeIfAscii(bytes, end, reading) ?? decode(bytes, end, reading)
}
