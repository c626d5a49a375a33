import { IS_LITTLE_ENDIAN } from '../../support/bytes.js'
import { fromCharCodes, lacksSurrogates } from '../../support/char-codes.js'
import { isLeadSurrogate } from '../../support/surrogates.js'
import { rangeOf } from '../../support/views.js'
import { toWellFormedByBuiltIn } from '../built-ins/to-well-formed.js'
import type { FastUtf16Decoder } from '../contract.js'
import { FEWEST_BYTES_FOR_UNIT_VIEW } from './tuning.js'

export { fastEncodeUtf16 } from '../web/utf-16.js'

/** Reads the bytes through a Uint16Array. An older Hermes leaves surrogates to the plain path. */
export const fastUtf16Decoder: FastUtf16Decoder = (isBigEndian) => (bytes, end, reading) => {
  const { read } = reading
  if (end - read < FEWEST_BYTES_FOR_UNIT_VIEW) return undefined
  const aligned = new Uint8Array(rangeOf(bytes, read, end - ((end - read) % 2)))
  const units = new Uint16Array(aligned.buffer)
  // Reversing the bytes, then the units, swaps each unit's bytes with no loop of ours.
  if (isBigEndian === IS_LITTLE_ENDIAN) {
    aligned.reverse()
    units.reverse()
  }
  const { length } = units
  const unchecked = fromCharCodes(
    units,
    0,
    isLeadSurrogate(units[length - 1]) ? length - 1 : length,
  )
  const text = toWellFormedByBuiltIn(unchecked) ?? (lacksSurrogates(unchecked) && unchecked)
  if (!text || (reading.fatal && text !== unchecked)) return undefined
  reading.read += 2 * text.length
  return text
}
