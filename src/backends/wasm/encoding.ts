// Only Buffer gets a string's code units into memory quickly, so only Node uses these kernels.
import { type Bytes, concatBytes } from '../../support/bytes.js'
import { once } from '../../support/once.js'
import { canCopyStrings, putUcs2 } from '../built-ins/buffer.js'
import type { EncodeIntoResult } from '../contract.js'
import { type Kernel, KERNEL_INPUT_BYTES, startKernel } from './kernel.js'

const BLOCK_UNITS = KERNEL_INPUT_BYTES / 2

/** No code unit makes more than three bytes. */
const BLOCK_ROOM = 3 * BLOCK_UNITS

/** Counted from the start of the output. */
const PACKING_SHUFFLES = 0x11000

/**
 * For each set of lanes that hold one byte and not two, the shuffle that packs all eight lanes
 * together, lead bytes first.
 */
function writePackingShuffles(output: Uint8Array): void {
  for (let singles = 0; singles < 256; singles++) {
    let at = PACKING_SHUFFLES + singles * 16
    for (let lane = 0; lane < 8; lane++) {
      if (!(singles & (1 << lane))) output[at++] = lane * 2 + 1
      output[at++] = lane * 2
    }
  }
}

/** How many code units from `start` make a block that ends between two characters. */
const blockLength = (text: string, start: number): number =>
  text.length - start <= BLOCK_UNITS
    ? text.length - start
    : BLOCK_UNITS - (text.codePointAt(start + BLOCK_UNITS - 1)! > 0xffff ? 1 : 0)

/** Hands each block's bytes to `take`, until the text ends, `room` is full or the kernel stops. */
function runOnText(
  { run, input, output }: Kernel,
  text: string,
  room: number,
  take: (bytes: Bytes, at: number) => void,
  substitutes = false,
): EncodeIntoResult {
  const done = { read: 0, written: 0 }
  for (let isStopped = false; done.read < text.length && !isStopped;) {
    const length = putUcs2(text.substr(done.read, blockLength(text, done.read)), input)
    const [read, written] = run(
      length,
      Math.min(room - done.written, BLOCK_ROOM),
      Number(substitutes),
    )
    take(output.subarray(0, written), done.written)
    done.read += read / 2
    done.written += written
    isStopped = read < length
  }
  // The text may be a passphrase. A kernel writes up to one vector past what it reports.
  input.fill(0, 0, Math.min(2 * text.length, KERNEL_INPUT_BYTES))
  output.fill(0, 0, Math.min(done.written, BLOCK_ROOM) + 16)
  return done
}

export interface EncodingKernel {
  /** `substitutes` is for the table kernel, which then writes "?" for what it cannot map. */
  encode(text: string, substitutes?: boolean): Bytes | undefined
  encodeInto(text: string, destination: Uint8Array): EncodeIntoResult | undefined
}

/** The kernel is compiled at the first call. */
export function encodingKernel(
  binary: number[],
  table: () => Uint16Array | Uint8Array,
): EncodingKernel {
  const start = once(() => {
    const kernel = canCopyStrings() ? startKernel(binary, table()) : undefined
    if (kernel) writePackingShuffles(kernel.output)
    return kernel
  })
  return {
    encode(text, substitutes) {
      const kernel = start()
      if (!kernel) return undefined
      const pieces: Bytes[] = []
      const keep = (bytes: Bytes) => pieces.push(bytes.slice())
      const { read } = runOnText(kernel, text, Infinity, keep, substitutes)
      if (read === text.length && pieces.length === 1) return pieces[0]
      const bytes = read === text.length ? concatBytes(pieces) : undefined
      for (const piece of pieces) piece.fill(0)
      return bytes
    },
    encodeInto(text, destination) {
      const kernel = start()
      const write = (bytes: Bytes, at: number) => destination.set(bytes, at)
      return kernel && runOnText(kernel, text, destination.length, write)
    },
  }
}
