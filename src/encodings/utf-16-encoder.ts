// Apart from the decoder, which the polyfill needs without it.
import { fastEncodeUtf16 } from '#backend/utf-16'
import { toWellFormed } from '#backend/well-formed'
import { type Bytes, IS_LITTLE_ENDIAN } from '../support/bytes.js'

function writeUnits(text: string, isBigEndian: boolean): Bytes {
  const units = new Uint16Array(text.length)
  const needsSwap = isBigEndian === IS_LITTLE_ENDIAN
  for (let at = 0, end = text.length; at < end; at++) {
    const unit = text.charCodeAt(at)
    units[at] = needsSwap ? (unit << 8) | (unit >> 8) : unit
  }
  return new Uint8Array(units.buffer)
}

/**
 * The Standard has no UTF-16 encoder. This one writes U+FFFD for a lone surrogate, as TextEncoder
 * does.
 */
export function encodeUtf16(text: string, isBigEndian: boolean): Bytes {
  const wellFormed = toWellFormed(text)
  return fastEncodeUtf16(wellFormed, isBigEndian) ?? writeUnits(wellFormed, isBigEndian)
}
