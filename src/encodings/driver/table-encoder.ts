import { fastTableEncoder } from '#backend/table-encoder'
import { once } from '../../support/once.js'
import { scalarValueAt } from '../../support/surrogates.js'
import type { Encoder, EncodeScan } from './contract.js'
import { QUESTION_MARK, scanningEncoder, toQuestionMark } from './encode.js'

/** For each code unit: its one byte, its two as `lead << 8 | trail`, or 0. */
export type SequenceTable = Uint16Array

/**
 * An encoder that looks each code unit up in a table, which `fill` writes on first use. For a code
 * point that is not in the table, `encodeRare` returns its two or four bytes as one number, or 0 if
 * it is unmappable.
 */
export function tableEncoder(
  fill: (sequences: SequenceTable) => void,
  encodeRare?: (codePoint: number) => number,
): Encoder {
  const table = once(() => {
    const sequences = new Uint16Array(0x10000)
    for (let unit = 0; unit < 0x80; unit++) sequences[unit] = unit
    fill(sequences)
    return sequences
  })

  const scan: EncodeScan = (text, end, bytes, call) => {
    const sequences = table()
    // V8 is five times slower at `text.charCodeAt` once it has met many kinds of string there.
    const { charCodeAt } = String.prototype
    let { read, written } = call
    let unmappable = 0
    for (; read < end; read++, written++) {
      let sequence = sequences[charCodeAt.call(text, read)]
      if (sequence > 0xff) {
        bytes[written] = sequence >> 8
        written++
      } else if (sequence === 0) {
        const codePoint = scalarValueAt(text, read)
        sequence = encodeRare && codePoint ? encodeRare(codePoint) : 0
        if (sequence === 0 && codePoint !== 0) {
          if (call.replace !== toQuestionMark) {
            unmappable = codePoint
            break
          }
          sequence = QUESTION_MARK
        }
        if (codePoint > 0xffff) read++
        for (let shift = sequence > 0xff ? 24 : 0; shift > 0; shift -= 8) {
          if (sequence >>> shift) bytes[written++] = sequence >>> shift
        }
      }
      bytes[written] = sequence
    }
    call.read = read
    call.written = written
    return unmappable
  }

  const fast = fastTableEncoder(table)
  const plain = scanningEncoder({ scan })
  return (text, call) =>
    fast(text, call.replace === toQuestionMark && !encodeRare) ?? plain(text, call)
}
