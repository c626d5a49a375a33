import type { Bytes } from './bytes.js'

/**
 * With one byte for each code unit, the result can be written in place. `table` gives each unit's
 * byte; at a 0, this declines with undefined.
 */
export function fastSingleBytes(text: string, table: Uint16Array): Bytes | undefined {
  const { length } = text
  const bytes = new Uint8Array(length)
  for (let at = 0; at < length; at++) {
    if ((bytes[at] = table[text.charCodeAt(at)]) === 0) return undefined
  }
  return bytes
}
