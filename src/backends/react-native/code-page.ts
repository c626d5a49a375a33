import { keepsAscii } from '../../support/char-codes.js'
import type { FastSingleByteDecoder } from '../contract.js'
import { fastSingleByteDecoder, lookupDecoder } from './single-byte.js'

export { fastFullTableEncoder } from '../web/code-page.js'

export const fastCodePageDecoder: FastSingleByteDecoder = (label, table) =>
  keepsAscii(table) ? fastSingleByteDecoder(label, table) : lookupDecoder(table)
