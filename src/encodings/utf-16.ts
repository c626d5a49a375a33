import { forwarderFor } from '#backend/forwarding'
import { fastUtf16Decoder } from '#backend/utf-16'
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
    forward: forwarderFor(),
    hasBOM: true,
  }
}
