import { fromCharCodes, isAsciiText } from '../../support/char-codes.js'
import type { FastDecode } from '../contract.js'
import { FEWEST_BYTES_TO_TEST_FOR_ASCII } from './tuning.js'

/**
 * Takes most of the ASCII at the start of the input. Hermes tests a string faster than it loops over
 * bytes, so this makes strings, short ones first in case the input is not ASCII.
 */
export const decodeLeadingAscii: FastDecode = (bytes, end, reading) => {
  if (reading.read > 0 || end < FEWEST_BYTES_TO_TEST_FOR_ASCII) return undefined
  let text = ''
  for (let step = 256; text.length < end && bytes[text.length] < 0x80; step *= 4) {
    const piece = fromCharCodes(bytes, text.length, Math.min(text.length + step, end))
    if (!isAsciiText(piece)) break
    text += piece
  }
  reading.read = text.length
  return text
}
