// For the single-byte charsets that the Standard lacks, and so every built-in too.
import { keepsAscii } from '../../support/char-codes.js'
import type { FastSingleByteDecoder, FastTableEncoder } from '../contract.js'
import { decodeAsciiRun } from './ascii-run.js'

export const fastCodePageDecoder: FastSingleByteDecoder = (_label, table) =>
  keepsAscii(table) ? decodeAsciiRun : () => undefined

/** For a table that does not keep ASCII, which is all that a built-in could write. */
export const fastFullTableEncoder: FastTableEncoder = () => () => undefined
