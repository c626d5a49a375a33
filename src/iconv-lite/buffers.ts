// Bytes on their way in and out.
import { globalObject } from '../support/global-object.js'
import type { Bytes } from './types.js'

interface BufferClass {
  new (): Uint8Array
  prototype: { ucs2Write?: unknown }
  from(text: string, encoding: string): Uint8Array
  from(buffer: ArrayBufferLike, offset: number, length: number): Uint8Array
  allocUnsafe(length: number): Uint8Array
}

/** It is read on each use, because an app may install its shim after importing us. */
const bufferClass = (): BufferClass | undefined => (globalObject as { Buffer?: BufferClass }).Buffer

/** V8 keeps an array of this size inside its heap, and moves it out if asked for its `buffer`. */
const MOST_BYTES_TO_COPY = 64

export function toResult(bytes: Uint8Array): Bytes {
  const Buffer = bufferClass()
  if (!Buffer || (bytes as object) instanceof Buffer) return bytes
  const { length } = bytes
  if (length > MOST_BYTES_TO_COPY) return Buffer.from(bytes.buffer, bytes.byteOffset, length)
  const pooled = Buffer.allocUnsafe(length)
  pooled.set(bytes)
  return pooled
}

/** Room for a result, from Node's pool if there is one. Every byte must be written. */
export const allocate = (length: number): Uint8Array =>
  bufferClass()?.allocUnsafe(length) ?? new Uint8Array(length)

/** Node writes these straight into its pool. A shim, which lacks `ucs2Write`, is slower than we are. */
export function encodeByBuffer(text: string, encoding: 'utf8' | 'utf16le'): Uint8Array | undefined {
  const Buffer = bufferClass()
  return Buffer?.prototype.ucs2Write ? Buffer.from(text, encoding) : undefined
}

/** Up to this many code units, an array of its own costs a result more than encoding does. */
export const MOST_UNITS_FOR_POOL = 1024

/** The low byte of each code unit, as Node's "binary" has it. */
export function lowBytes(text: string): Uint8Array {
  const bytes = allocate(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

export function toBytes(input: unknown): Uint8Array {
  if (input instanceof Uint8Array) return input
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  }
  if (typeof input === 'string') return lowBytes(input)
  const isBytes = typeof input === 'object' && input && ('length' in input || 'byteLength' in input)
  if (isBytes) return new Uint8Array(input as ArrayLike<number>)
  throw new TypeError('The input must be a Buffer or a Uint8Array')
}
