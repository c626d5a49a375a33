import { once } from '../../support/once.js'
import { rangeOf } from '../../support/views.js'
import type { FastDecode } from '../contract.js'
import { KERNEL_INPUT_BYTES, startKernel } from './kernel.js'

interface DecodingKernel {
  binary: number[]
  table(): Uint16Array
  /** How many bytes the kernel writes behind its table. */
  spareRoom?: number
  toText(units: Uint16Array, count: number): string
}

/** Runs a kernel on one block for each call. It is compiled at the first. */
export function decodingKernel({ binary, table, spareRoom, toText }: DecodingKernel): FastDecode {
  const start = once(() => startKernel(binary, table(), spareRoom))
  return (bytes, end, reading) => {
    const kernel = start()
    if (!kernel) return undefined
    const length = Math.min(end - reading.read, KERNEL_INPUT_BYTES)
    kernel.input.set(rangeOf(bytes, reading.read, reading.read + length))
    const [read, written] = kernel.run(length, Number(reading.fatal))
    reading.read += read
    return toText(kernel.outputUnits, written / 2)
  }
}
