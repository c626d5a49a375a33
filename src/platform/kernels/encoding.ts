// Only Node has a fast way to get a string's code units into memory, so only it has these kernels.
import { canSlice, putUcs2 } from '../node-buffer.js'
import { type Kernel, startKernel } from './kernel.js'

/** From the start of the output. */
const SHUFFLES = 0x11000

/**
 * For each set of lanes that hold one byte and not two, the shuffle that packs all eight lanes
 * together, lead bytes first.
 */
function writePackingShuffles(output: Uint8Array): void {
  for (let singles = 0; singles < 256; singles++) {
    let at = SHUFFLES + singles * 16
    for (let lane = 0; lane < 8; lane++) {
      if (!(singles & (1 << lane))) output[at++] = lane * 2 + 1
      output[at++] = lane * 2
    }
  }
}

export function startEncodingKernel(
  binary: number[],
  table: Uint16Array | Uint8Array,
): Kernel | undefined {
  const kernel = canSlice() ? startKernel(binary, table) : undefined
  if (kernel) writePackingShuffles(kernel.output)
  return kernel
}

/** Runs the kernel on `count` code units from `start`. It reports what it read in bytes. */
export function runOnText(
  kernel: Kernel,
  text: string,
  start: number,
  count: number,
  room?: number,
) {
  return kernel.run(putUcs2(text.slice(start, start + count), kernel.input), room)
}
