import { newView, viewBytes } from '../support/views.js'
import {
  asBuffer,
  type Format,
  type Formatted,
  inFormat,
  type NodeBuffer,
} from './shared/format.js'

function bytesOf(view: unknown): Uint8Array {
  if (!ArrayBuffer.isView(view)) throw new TypeError('The view must be a typed array or a DataView')
  return viewBytes(view)!
}

/**
 * The bytes under a view, in the machine's byte order, sharing its memory.
 *
 * @example
 * typedView(Int8Array.of(-1), 'uint8') // => Uint8Array.of(0xff)
 */
export function typedView(view: ArrayBufferView, format?: 'uint8'): Uint8Array
export function typedView(view: ArrayBufferView, format: 'buffer'): NodeBuffer
export function typedView(view: ArrayBufferView, format?: 'uint8' | 'buffer'): Uint8Array
export function typedView(view: ArrayBufferView, format: 'uint8' | 'buffer' = 'uint8'): Uint8Array {
  const bytes = bytesOf(view)
  if (format === 'buffer') return asBuffer(newView(bytes))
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
