import type { Bytes } from '../../support/bytes.js'
import { readGlobal } from '../../support/global-object.js'

/** How a function returns bytes. */
export type OutputFormat = 'uint8' | 'buffer' | 'arraybuffer'

/** A `format` argument. Undefined means 'uint8'. */
export type Format = OutputFormat | undefined

/** Node's Buffer in a project that has Node's types, and otherwise a Uint8Array. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Buffer } }
  ? Buffer
  : Bytes

/** `T`, from which the compiler infers nothing. It is `NoInfer` for compilers before 5.4. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never]

/**
 * The result for a format. An untyped format gives an untyped result, which lets a function stand
 * in for one that has an overload for each format.
 */
export type Formatted<F extends Format> = unknown extends F
  ? Uninferred<F>
  : F extends 'buffer'
    ? NodeBuffer
    : F extends 'arraybuffer'
      ? ArrayBuffer
      : Bytes

export interface FormatOptions<F extends Format> {
  /** 'uint8' by default. */
  format?: F | undefined
}

/** The `format` option. The name of a format may stand in place of the options, as for `fromHex`. */
export const formatOption = <F extends Format>(
  options: FormatOptions<F> | F | null | undefined,
): F | undefined => (options ? (typeof options === 'string' ? options : options.format) : undefined)

/** A Buffer over the same memory. */
export function asBuffer({ buffer, byteOffset, length }: Uint8Array): NodeBuffer {
  const Buffer = readGlobal<{ from?(...args: unknown[]): NodeBuffer }>('Buffer')
  if (typeof Buffer?.from !== 'function') {
    throw new TypeError('The "buffer" format needs a global Buffer')
  }
  return Buffer.from(buffer, byteOffset, length)
}

/**
 * Converts a result to the format that the caller asked for. `bytes` must span its whole buffer.
 */
export function inFormat<F extends Format>(bytes: Bytes, format: F | undefined): Formatted<F> {
  if (format === undefined || format === 'uint8') return bytes as Formatted<F>
  if (format === 'arraybuffer') return bytes.buffer as Formatted<F>
  if (format === 'buffer') return asBuffer(bytes) as Formatted<F>
  throw new TypeError('The format must be "uint8", "buffer" or "arraybuffer"')
}
