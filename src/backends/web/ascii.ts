// This is not in strings.ts, or hex and base64 would bring the built-in decoder's probes.
import { fromCharCodes } from '../../support/char-codes.js'
import { builtInUtf8 } from '../built-ins/text-decoder.js'
import { FEWEST_ASCII_FOR_DECODER } from './tuning.js'

/** The string of the first `count` bytes, which are all ASCII. */
export const asciiToString = (bytes: Uint8Array, count: number): string =>
  (count >= FEWEST_ASCII_FOR_DECODER &&
    builtInUtf8(bytes, count, { read: 0, fatal: false, isLast: true })) ||
  fromCharCodes(bytes, 0, count)
