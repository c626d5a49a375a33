// Starts a WebAssembly SIMD kernel. All share one layout of memory, whose addresses they spell out:
// a table at 0, input at 0x20000 and output at 0x30000.
import { attempt } from '../attempt.js'
import { type Bytes, IS_LITTLE_ENDIAN } from '../bytes.js'

const INPUT = 0x20000
const OUTPUT = 0x30000

/** Returns how many bytes it read and how many it wrote. */
type Run = (end: number, setting?: number) => [read: number, written: number]

declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object
  Instance: new (module: object) => { exports: { run: Run; memory: { buffer: ArrayBuffer } } }
}

export interface Kernel {
  readonly run: Run
  readonly input: Bytes
  readonly output: Bytes
}

/** Undefined where WebAssembly is missing, has no SIMD, or is forbidden by a page's policy. */
export const startKernel = (
  binary: number[],
  table?: Uint16Array | Uint8Array,
): Kernel | undefined =>
  attempt(() => {
    // WebAssembly's memory is little-endian, and the typed arrays that we copy must agree.
    if (!IS_LITTLE_ENDIAN) return undefined
    const { run, memory } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(binary)))
      .exports
    // Each table has a memory of its own: growing one would slow every typed array in V8.
    const { buffer } = memory
    if (table) new Uint8Array(buffer).set(new Uint8Array(table.buffer))
    return {
      run,
      input: new Uint8Array(buffer, INPUT, OUTPUT - INPUT),
      output: new Uint8Array(buffer, OUTPUT),
    }
  })
