import { fastEncodeUtf16, fastUtf16Decoder } from '#backend/utf-16'
import { toWellFormed } from '#backend/well-formed'
import { type Bytes, IS_LITTLE_ENDIAN } from '../support/bytes.js'
import { isLeadSurrogate, isTrailSurrogate } from '../support/surrogates.js'
import type { Decoder } from './driver/contract.js'

// https://encoding.spec.whatwg.org/#shared-utf-16-decoder
export function utf16Decoder(isBigEndian: boolean): Decoder {
  const high = isBigEndian ? 0 : 1
  const low = 1 - high
  return {
    scan(bytes, end, units, cursor) {
      let { read, written } = cursor
      let badLength = 0
      for (; read + 1 < end; read += 2) {
        let unit = (bytes[read + high] << 8) | bytes[read + low]
        if ((unit & 0xf800) === 0xd800) {
          if (isLeadSurrogate(unit) && read + 3 >= end) break
          const next = (bytes[read + 2 + high] << 8) | bytes[read + 2 + low]
          if (!isLeadSurrogate(unit) || !isTrailSurrogate(next)) {
            badLength = 2
            break
          }
          units[written++] = unit
          unit = next
          read += 2
        }
        units[written++] = unit
      }
      cursor.read = read
      cursor.written = written
      return badLength
    },
    fast: fastUtf16Decoder(isBigEndian),
    hasBOM: true,
  }
}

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
