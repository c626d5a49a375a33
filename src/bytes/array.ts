import { readGlobal } from '../support/global-object.js'
import { newView, viewBytes } from '../support/views.js'
import {
  asBuffer,
  type Format,
  type Formatted,
  inFormat,
  type NodeBuffer,
} from './shared/format.js'

/** Like `Bytes`, these lie over a plain ArrayBuffer in every version of TypeScript. */
export type Uint16ArrayBuffer = ReturnType<typeof Uint16Array.of>
export type Uint32ArrayBuffer = ReturnType<typeof Uint32Array.of>

function bytesOf(view: unknown): Uint8Array {
  if (!ArrayBuffer.isView(view)) throw new TypeError('The view must be a typed array or a DataView')
  return viewBytes(view)!
}

const isPlainBuffer = (bytes: Uint8Array): boolean =>
  Object.getPrototypeOf(bytes) === readGlobal<{ prototype: unknown }>('Buffer')?.prototype

/**
 * The bytes under a view, in the machine's byte order, sharing its memory. A view that already has
 * the format is returned as it is.
 *
 * @example
 * typedView(Int8Array.of(-1), 'uint8') // => Uint8Array.of(0xff)
 */
export function typedView(view: ArrayBufferView, format?: 'uint8'): Uint8Array
export function typedView(view: ArrayBufferView, format: 'buffer'): NodeBuffer
export function typedView(view: ArrayBufferView, format?: 'uint8' | 'buffer'): Uint8Array
export function typedView(view: ArrayBufferView, format: 'uint8' | 'buffer' = 'uint8'): Uint8Array {
  const bytes = bytesOf(view)
  if (format === 'buffer') return isPlainBuffer(bytes) ? bytes : asBuffer(newView(bytes))
  if (format !== 'uint8') throw new TypeError('The format must be "uint8" or "buffer"')
  return Object.getPrototypeOf(bytes) === Uint8Array.prototype ? bytes : newView(bytes)
}

/**
 * A copy of the bytes under a view, in the machine's byte order.
 *
 * @example
 * typedCopyBytes(Int8Array.of(-1)) // => Uint8Array.of(0xff)
 */
export const typedCopyBytes = <F extends Format = 'uint8'>(
  view: ArrayBufferView,
  format?: F,
): Formatted<F> => inFormat(new Uint8Array(bytesOf(view)), format)
