import type { Bytes } from '../platform/bytes.js'
import { utf16FastPaths } from '../platform/decode-utf16.js'
import { writeUtf16 } from '../platform/strings.js'
import { toWellFormed } from '../platform/well-formed.js'
import type { Decoder } from './contract.js'
import { isLeadSurrogate, isTrailSurrogate } from './surrogates.js'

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
    fast: utf16FastPaths(isBigEndian),
    hasBOM: true,
    wholeEnd(bytes, start, end) {
      const evenEnd = end - ((end - start) % 2)
      return isLeadSurrogate(bytes[evenEnd - 2 + high] << 8) ? evenEnd - 2 : evenEnd
    },
  }
}

/** The Standard has no UTF-16 encoder. This one replaces lone surrogates, as its others do. */
export function encodeUtf16(text: string, isBigEndian: boolean): Bytes {
  const bytes = new Uint8Array(text.length * 2)
  writeUtf16(toWellFormed(text), bytes, isBigEndian)
  return bytes
}
