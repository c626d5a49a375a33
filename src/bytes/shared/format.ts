import type { Bytes } from '../../support/bytes.js'
import { readGlobal } from '../../support/global-object.js'

/** How a function returns bytes. */
export type Format = 'uint8' | 'buffer' | 'arraybuffer'

/** Node's Buffer in a project that has Node's types, and otherwise a Uint8Array. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Buffer } }
  ? Buffer
  : Bytes

export type Formatted<F extends Format> = F extends 'buffer'
  ? NodeBuffer
  : F extends 'arraybuffer'
    ? ArrayBuffer
    : Bytes

export interface FormatOptions<F extends Format> {
  /** 'uint8' by default. */
  format?: F | undefined
}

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
