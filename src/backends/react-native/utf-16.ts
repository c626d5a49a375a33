import { IS_LITTLE_ENDIAN } from '../../support/bytes.js'
import { fromCharCodes } from '../../support/char-codes.js'
import { matches } from '../../support/matching.js'
import { rangeOf } from '../../support/views.js'
import type { FastUtf16Decoder } from '../contract.js'
import { FEWEST_BYTES_FOR_UNIT_VIEW } from './tuning.js'

export { fastEncodeUtf16 } from '../web/utf-16.js'

const NO_SURROGATES = /^[^\ud800-\udfff]*$/

/** Reads the bytes through a Uint16Array. It leaves input with surrogates to the plain path. */
export const fastUtf16Decoder: FastUtf16Decoder = (isBigEndian) => (bytes, end, reading) => {
  const { read } = reading
  if (end - read < FEWEST_BYTES_FOR_UNIT_VIEW) return undefined
  const evenEnd = end - ((end - read) % 2)
  const aligned = new Uint8Array(rangeOf(bytes, read, evenEnd))
  const units = new Uint16Array(aligned.buffer)
  // Reversing the bytes, then the units, swaps each unit's bytes with no loop of ours.
  if (isBigEndian === IS_LITTLE_ENDIAN) {
    aligned.reverse()
    units.reverse()
  }
  const text = fromCharCodes(units, 0, units.length)
  if (!matches(text, NO_SURROGATES)) return undefined
  reading.read = evenEnd
  return text
}
