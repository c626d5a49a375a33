import type * as base from './encode-by-table.js'
import encodeByTable from './kernels/encode-by-table.wat.js'
import { runOnText, startEncodingKernel } from './kernels/encoding.js'
import { once } from './once.js'

export const SHORTEST_FOR_KERNEL = 128

export const fastTableScan: typeof base.fastTableScan = (sequences) => {
  const start = once(() => startEncodingKernel(encodeByTable, sequences()))
  return (text, end, bytes, cursor) => {
    const count = end - cursor.read
    const kernel = count >= SHORTEST_FOR_KERNEL && start()
    if (!kernel) return
    const [read, written] = runOnText(kernel, text, cursor.read, count)
    bytes.set(kernel.output.subarray(0, written), cursor.written)
    cursor.read += read / 2
    cursor.written += written
  }
}
