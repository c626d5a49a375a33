import type { FastScan } from '../fast-paths.js'
import { once } from '../once.js'
import { rangeOf } from '../views.js'
import { startKernel } from './kernel.js'

/** Below this many bytes, copying in and out costs more than the kernel saves. */
const SHORTEST_INPUT = 256

/** The scan that a decoding kernel makes. It is compiled for the first input that is long enough. */
export function decodingKernel(
  binary: number[],
  table: () => Uint16Array | Uint8Array,
  spareRoom?: number,
): FastScan {
  const start = once(() => startKernel(binary, table(), spareRoom))
  return (bytes, end, units, cursor) => {
    const length = end - cursor.read
    const kernel = length >= SHORTEST_INPUT && start()
    if (!kernel) return
    const { input, output } = kernel
    input.set(rangeOf(bytes, cursor.read, end))
    const [read, written] = kernel.run(length, Number(cursor.fatal))
    units.set(new Uint16Array(output.buffer, output.byteOffset, written / 2), cursor.written)
    cursor.read += read
    cursor.written += written / 2
  }
}
