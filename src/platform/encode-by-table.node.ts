import * as base from './encode-by-table.js'
import encodeByTable from './kernels/encode-by-table.wat.js'
import { runOnText, startEncodingKernel } from './kernels/encoding.js'
import { once } from './once.js'

const SHORTEST_TEXT = 128

export const fastTableScan: typeof base.fastTableScan = (sequences, isSingleByte) => {
  const fallBack = base.fastTableScan(sequences, isSingleByte)
  const start = once(() => startEncodingKernel(encodeByTable, sequences()))
  return (text, end, bytes, cursor) => {
    const count = end - cursor.read
    const kernel = count >= SHORTEST_TEXT && start()
    if (!kernel) return fallBack?.(text, end, bytes, cursor)
    const [read, written] = runOnText(kernel, text, cursor.read, count)
    bytes.set(kernel.output.subarray(0, written), cursor.written)
    cursor.read += read / 2
    cursor.written += written
  }
}
