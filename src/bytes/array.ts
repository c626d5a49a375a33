import { attempt } from '../support/attempt.js'
import { readGlobal } from '../support/global-object.js'
import { getBuffer, getByteLength, getName, newView, viewBytes } from '../support/views.js'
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

/** A new Uint8Array on the memory of a view. Even an empty one keeps its buffer and offset. */
function onSameMemory(view: ArrayBufferView): Uint8Array {
  if (!getName.call(view)) return bytesOf(view)
  if (getByteLength.call(view) > 0) return newView(view)
  const offset: number = Reflect.get(Uint8Array.prototype, 'byteOffset', view)
  // A detached buffer can have no new view.
  return attempt(() => new Uint8Array(getBuffer.call(view), offset, 0)) ?? newView(view)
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
  if (format === 'buffer') return isPlainBuffer(bytes) ? bytes : asBuffer(onSameMemory(view))
  if (format !== 'uint8') throw new TypeError('The format must be "uint8" or "buffer"')
  const isPlain = bytes === view && Object.getPrototypeOf(bytes) === Uint8Array.prototype
  return isPlain ? bytes : onSameMemory(view)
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
