// Apart from the decoder, which the polyfill needs without it.
import { fastTableEncoder } from '#backend/table-encoder'
import type { FastTableEncoder } from '../backends/contract.js'
import { once } from '../support/once.js'
import { scalarValueAt } from '../support/surrogates.js'
import type { Encoder, EncodeScan } from './driver/contract.js'
import { QUESTION_MARK, scanningEncoder, toQuestionMark } from './driver/encode.js'

// https://encoding.spec.whatwg.org/#single-byte-encoder
/**
 * `table` gives each byte's code unit, with U+FFFD where it has none. The usual fast path is for
 * tables that keep ASCII.
 */
export function singleByteEncoder(
  table: Uint16Array,
  fastEncoder: FastTableEncoder = fastTableEncoder,
): Encoder {
  const reverseTable = once(() => {
    const byteOf = new Uint16Array(0x10000)
    table.forEach((unit, byte) => {
      if (unit !== 0xfffd) byteOf[unit] = byte
    })
    return byteOf
  })

  // A lookup that cannot miss spares a branch that a mix of scripts would make unpredictable.
  const tableWithMarks = once(() => {
    const byteOf = reverseTable()
    return byteOf
      .map((byte) => byte || byteOf[QUESTION_MARK])
      .fill(0, 0, 1)
      .fill(0, 0xd800, 0xe000)
  })

  const scan: EncodeScan = (text, end, bytes, call) => {
    const substitutes = call.replace === toQuestionMark
    const byteOf = substitutes ? tableWithMarks() : reverseTable()
    // V8 is five times slower at `text.charCodeAt` once it has met many kinds of string there.
    const { charCodeAt } = String.prototype
    let { read, written } = call
    for (; read < end; read++, written++) {
      const unit = charCodeAt.call(text, read)
      let byte = byteOf[unit]
      // In every code page, NUL alone is byte 0.
      if (byte === 0 && unit !== 0) {
        if (!substitutes) break
        // Only surrogates come here, since a pair makes one mark.
        if (scalarValueAt(text, read) > 0xffff) read++
        byte = byteOf[QUESTION_MARK]
      }
      bytes[written] = byte
    }
    call.read = read
    call.written = written
    return read < end ? scalarValueAt(text, read) : 0
  }

  const fast = fastEncoder(reverseTable)
  const plain = scanningEncoder({ scan })
  return (text, call) => fast(text, call.replace === toQuestionMark) ?? plain(text, call)
}
