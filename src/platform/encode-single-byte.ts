import type { Bytes } from './bytes.js'
import { reverseInto } from './reverse-table.js'

/**
 * With one byte for each code unit, the result can be written in place. `table` gives each byte's
 * code unit. The function that this returns may decline with undefined.
 */
export function fastSingleBytes(table: Uint16Array): (text: string) => Bytes | undefined {
  const reversed = reverseInto(new Uint8Array(0x10000), table)
  return (text) => {
    const { length } = text
    const bytes = new Uint8Array(length)
    for (let at = 0; at < length; at++) {
      if ((bytes[at] = reversed[text.charCodeAt(at)]) === 0) return undefined
    }
    return bytes
  }
}
