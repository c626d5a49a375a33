// Nearly every encoding spells ASCII alike, and Buffer both tests and copies it with vector code.
import { isAsciiText, isLatin1 } from '../../support/char-codes.js'
import { rangeOf } from '../../support/views.js'
import {
  canConvertUtf8,
  isAscii,
  putLatin1,
  readLatin1,
  uninitializedBytes,
} from '../built-ins/buffer.js'
import type { FastDecode, FastEncode } from '../contract.js'
import { FEWEST_BYTES_TO_TEST_FOR_ASCII, FEWEST_UNITS_TO_COPY_ASCII } from './tuning.js'

export { latin1ToString as asciiToString } from './strings.js'

export const decodeIfAscii: FastDecode = (bytes, end, reading) => {
  // Tried only at the start, or long input would be tested again for each of a kernel's blocks.
  if (reading.read > 0 || end < FEWEST_BYTES_TO_TEST_FOR_ASCII || bytes[0] >= 0x80) return undefined
  if (!canConvertUtf8() || !isAscii(rangeOf(bytes, 0, end))) return undefined
  reading.read = end
  return readLatin1(bytes, 0, end)
}

export const encodeIfAscii: FastEncode = (text) => {
  if (text.length < FEWEST_UNITS_TO_COPY_ASCII || !canConvertUtf8()) return undefined
  // Most accented text shows itself early, which spares the array.
  if (!isAsciiText(text.slice(0, 128)) || !isLatin1(text)) return undefined
  const bytes = uninitializedBytes(text.length)
  putLatin1(text, bytes)
  return isAscii(bytes) ? bytes : void bytes.fill(0)
}
