// https://www.rfc-editor.org/rfc/rfc1952#section-8
import { once } from '../support/once.js'
import { toBytes } from './shared/arguments.js'

/** The generator polynomial, with its lowest power in the highest bit. */
const POLYNOMIAL = 0xedb88320

/** Eight rows of 256. Row N has the remainder of each byte when N zero bytes follow it. */
const remainders = /* @__PURE__ */ once(() => {
  const table = new Int32Array(8 * 256)
  for (let at = 0; at < table.length; at++) {
    let remainder = at < 256 ? at : table[at - 256]
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 && POLYNOMIAL)
    table[at] = remainder
  }
  return table
})

/**
 * The CRC-32 that zip, gzip and PNG use, as an unsigned number.
 *
 * @example
 * crc32(Uint8Array.of(0x61)) // => 0xe8b7be43
 */
export function crc32(bytes: Uint8Array): number {
  const input = toBytes(bytes)
  const { length } = input
  const table = remainders()
  let crc = -1
  let at = 0
  // These eight lookups do not wait for each other, as those of a loop over single bytes must.
  for (; at + 8 <= length; at += 8) {
    crc =
      table[0x700 + ((crc ^ input[at]) & 0xff)] ^
      table[0x600 + (((crc >> 8) ^ input[at + 1]) & 0xff)] ^
      table[0x500 + (((crc >> 16) ^ input[at + 2]) & 0xff)] ^
      table[0x400 + ((crc >>> 24) ^ input[at + 3])] ^
      table[0x300 + input[at + 4]] ^
      table[0x200 + input[at + 5]] ^
      table[0x100 + input[at + 6]] ^
      table[input[at + 7]]
  }
  for (; at < length; at++) crc = (crc >>> 8) ^ table[(crc ^ input[at]) & 0xff]
  return ~crc >>> 0
}
