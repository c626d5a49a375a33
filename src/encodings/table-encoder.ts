import { once } from '../platform/once.js'
import type { Encoder } from './contract.js'
import { scanningEncoder } from './encode.js'
import { scalarValueAt } from './surrogates.js'

/** For each code unit above ASCII: its one byte, its two as `lead << 8 | trail`, or 0. */
export type SequenceTable = Uint16Array

/**
 * An encoder that looks each code unit up in a table, which `fill` writes on first use.
 * `encodeRare` gives the two or four bytes of what the table cannot hold, as one number, or 0.
 */
export function tableEncoder(
  fill: (sequences: SequenceTable) => void,
  encodeRare?: (codePoint: number) => number,
): Encoder {
  const table = once(() => {
    const sequences = new Uint16Array(0x10000)
    fill(sequences)
    return sequences
  })

  return scanningEncoder((text, end, bytes, cursor) => {
    const sequences = table()
    let { read, written } = cursor
    let unmappable = 0
    for (; read < end; read++) {
      const unit = text.charCodeAt(read)
      if (unit < 0x80) {
        bytes[written++] = unit
        continue
      }
      let sequence = sequences[unit]
      if (sequence === 0) {
        const codePoint = scalarValueAt(text, read)
        sequence = encodeRare ? encodeRare(codePoint) : 0
        if (sequence === 0) {
          unmappable = codePoint
          break
        }
        if (codePoint > 0xffff) read++
        if (sequence > 0xffff) {
          bytes[written++] = sequence >>> 24
          bytes[written++] = sequence >>> 16
        }
      }
      if (sequence > 0xff) bytes[written++] = sequence >>> 8
      bytes[written++] = sequence
    }
    cursor.read = read
    cursor.written = written
    return unmappable
  })
}
