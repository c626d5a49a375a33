import type { Bytes } from '../platform/bytes.js'
import { copyOfFirst } from '../platform/copy.js'

/** Up to this many code units, finding room costs as much as encoding. */
export const SHORT_TEXT = 64

/** The short cut of an encoder whose `table` gives each code unit's one or two bytes, or 0. */
export function shortEncoder(table: () => Uint16Array): (text: string) => Bytes | undefined {
  let sequences: Uint16Array | undefined
  let scratch: Bytes | undefined
  return (text) => {
    const { length } = text
    if (length > SHORT_TEXT) return undefined
    const lookups = (sequences ??= table())
    const bytes = (scratch ??= new Uint8Array(2 * SHORT_TEXT))
    let written = 0
    for (let read = 0; read < length; read++, written++) {
      const sequence = lookups[text.charCodeAt(read)]
      if (sequence > 0xff) bytes[written++] = sequence >> 8
      else if (sequence === 0) return undefined
      bytes[written] = sequence
    }
    return copyOfFirst(bytes, written)
  }
}
