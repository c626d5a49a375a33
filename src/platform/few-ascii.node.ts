// Keys and names are mostly a few bytes of ASCII. One call with exactly their number of arguments
// spares a copy into code units and a slice, which is a third of the decode.
import type { ReadFew } from './few-ascii.js'

const { fromCharCode } = String

export const readFewIfAscii: ReadFew | undefined = (id, bytes, start, end) => {
  if (id !== 'utf-8' || start > 0) return undefined
  for (let at = 0; at < end; at++) if (bytes[at] >= 0x80) return undefined
  // prettier-ignore
  switch (end) {
    case 1: return fromCharCode(bytes[0])
    case 2: return fromCharCode(bytes[0], bytes[1])
    case 3: return fromCharCode(bytes[0], bytes[1], bytes[2])
    case 4: return fromCharCode(bytes[0], bytes[1], bytes[2], bytes[3])
    case 5: return fromCharCode(bytes[0], bytes[1], bytes[2], bytes[3], bytes[4])
    case 6: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5],
    )
    case 7: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6],
    )
    case 8: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
    )
    case 9: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8],
    )
    case 10: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9],
    )
    case 11: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10],
    )
    case 12: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10], bytes[11],
    )
    case 13: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10], bytes[11], bytes[12],
    )
    case 14: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10], bytes[11], bytes[12], bytes[13],
    )
    case 15: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10], bytes[11], bytes[12], bytes[13], bytes[14],
    )
    case 16: return fromCharCode(
      bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
      bytes[8], bytes[9], bytes[10], bytes[11], bytes[12], bytes[13], bytes[14], bytes[15],
    )
    default: return undefined
  }
}
