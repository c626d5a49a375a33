// Starts WebAssembly SIMD kernels. They share a memory until it is full, since V8 reserves 10 GiB
// of address space for each. The kernels spell out its addresses:
//
//   0x00100  the input
//   0x10000  the output
//   0x21000  the encoders' packing shuffles
//   0x30000  the tables, one after another. Each instance imports the address of its own as $table.
import { attempt } from '../../support/attempt.js'
import { type Bytes, IS_LITTLE_ENDIAN } from '../../support/bytes.js'

const INPUT = 0x100
const OUTPUT = 0x10000
const TABLES = 0x30000

/** The most that a kernel is given at once. */
export const KERNEL_INPUT_BYTES = 0x8000

/**
 * The size of a memory, in pages of 64 KiB. A page costs nothing until it is written. A full memory
 * is followed by another: growing it would slow every typed array in V8, and evicting tables would
 * slow a program that uses many charsets in turn.
 */
const PAGES = 224

/** Returns how many bytes it read and how many it wrote. */
type Run = (end: number, ...settings: number[]) => [read: number, written: number]

interface Memory {
  buffer: ArrayBuffer
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => Memory
  Module: new (binary: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: { run: Run } }
}

export interface Kernel {
  readonly run: Run
  /** Holds whatever the last kernel left, behind the bytes that a caller puts in. */
  readonly input: Bytes
  readonly output: Bytes
  /** The same memory as `output`. */
  readonly outputUnits: Uint16Array
}

/** The newest memory. The kernels in the others keep those alive. */
let memory: Memory | undefined
let tablesEnd = TABLES

const modules = /* @__PURE__ */ new Map<number[], object>()

function compile(binary: number[]): object {
  if (!modules.has(binary)) modules.set(binary, new WebAssembly.Module(new Uint8Array(binary)))
  return modules.get(binary)!
}

/**
 * Undefined where WebAssembly is missing, has no SIMD, or is forbidden by a page's policy.
 * `spareRoom` is how many bytes the kernel may write behind its table.
 */
export const startKernel = (
  binary: number[],
  table: Uint16Array | Uint8Array = new Uint8Array(),
  spareRoom: number = 0,
): Kernel | undefined =>
  attempt(() => {
    // WebAssembly's memory is little-endian, and the typed arrays that we copy must agree.
    if (!IS_LITTLE_ENDIAN) return undefined
    const module = compile(binary)
    const room = table.byteLength + spareRoom
    if (!memory || tablesEnd + room > memory.buffer.byteLength) {
      memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES })
      tablesEnd = TABLES
    }
    const { buffer } = memory
    new Uint8Array(buffer, tablesEnd, room).set(new Uint8Array(table.buffer))
    const { run } = new WebAssembly.Instance(module, { host: { memory, table: tablesEnd } }).exports
    tablesEnd += room
    return {
      run,
      input: new Uint8Array(buffer, INPUT, OUTPUT - INPUT),
      output: new Uint8Array(buffer, OUTPUT, TABLES - OUTPUT),
      outputUnits: new Uint16Array(buffer, OUTPUT, KERNEL_INPUT_BYTES),
    }
  })
