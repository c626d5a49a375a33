// Gets at the bytes of a caller's buffer or view. The object may come from another realm, or be of
// a subclass that overrides any property. So it is read through the built-in getters, which use its
// internal slots.
import { attempt } from './attempt.js'
import { readGlobal } from './global-object.js'

export type Getter<T> = (this: unknown) => T

const getterOf = <T>(prototype: object, key: PropertyKey): Getter<T> =>
  Object.getOwnPropertyDescriptor(prototype, key)!.get!

const typedArrayGetter = <T>(key: PropertyKey): Getter<T> =>
  getterOf(Object.getPrototypeOf(Uint8Array.prototype), key)

export const getName = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag)
export const getBuffer = /* @__PURE__ */ typedArrayGetter<ArrayBuffer>('buffer')
const getOffset = /* @__PURE__ */ typedArrayGetter<number>('byteOffset')
export const getByteLength = /* @__PURE__ */ typedArrayGetter<number>('byteLength')

export const getBufferLength = /* @__PURE__ */ getterOf<number>(ArrayBuffer.prototype, 'byteLength')

const { hasOwnProperty } = Object.prototype

/**
 * Buffer is a subclass too, but it is common and does not override `length`, so it is used without
 * a new view.
 */
const findBufferPrototype = (): unknown => readGlobal<{ prototype: unknown }>('Buffer')?.prototype

const bufferPrototype = /* @__PURE__ */ findBufferPrototype()

export const isUint8Array = (value: unknown): value is Uint8Array =>
  getName.call(value) === 'Uint8Array'

export const isUint16Array = (value: unknown): value is Uint16Array =>
  getName.call(value) === 'Uint16Array'

/** A new Uint8Array on the memory of any typed array, from byte `start` to `end`. */
export function newView(
  array: ArrayBufferView,
  start: number = 0,
  end: number = getByteLength.call(array),
): Uint8Array {
  // A detached buffer counts as empty, but constructing a view of it would throw.
  if (end === 0 && getByteLength.call(array) === 0) return new Uint8Array()
  return new Uint8Array(getBuffer.call(array), getOffset.call(array) + start, end - start)
}

/**
 * Like `subarray`, but returns `bytes` itself for the whole range, because in V8 it is costly to
 * make a view of a short array.
 */
export const rangeOf = (bytes: Uint8Array, start: number, end: number): Uint8Array =>
  end - start === bytes.length ? bytes : newView(bytes, start, end)

/**
 * Returns the bytes of a Uint8Array without copying, or undefined for anything else. The result may
 * be the caller's own array, whose methods may be overridden. Rely only on its elements and
 * `length`, and use `rangeOf` for a part of it.
 */
export function viewUint8Array(source: unknown): Uint8Array | undefined {
  if (getName.call(source) !== 'Uint8Array') return undefined
  const bytes = source as Uint8Array
  const prototype: unknown = Object.getPrototypeOf(bytes)
  const isPlain =
    (prototype === Uint8Array.prototype || prototype === bufferPrototype) &&
    !hasOwnProperty.call(bytes, 'length')
  return isPlain ? bytes : newView(bytes)
}

function viewOtherSource(source: unknown): Uint8Array | undefined {
  if (getName.call(source)) return newView(source as ArrayBufferView)
  const isView = ArrayBuffer.isView(source)
  try {
    // The DataView constructor takes a buffer, shared or not, and nothing else.
    const view = isView ? source : new DataView(source as ArrayBuffer)
    const slot = <T>(key: string): T => getterOf<T>(DataView.prototype, key).call(view)
    return new Uint8Array(slot<ArrayBuffer>('buffer'), slot('byteOffset'), slot('byteLength'))
  } catch (error) {
    // Any other error, such as a full stack, says nothing about the source.
    if ((error as Error).name !== 'TypeError') throw error
    // A detached buffer, or a view that its buffer shrank away from, holds no bytes.
    return isView || attempt(() => getBufferLength.call(source)) === 0
      ? new Uint8Array()
      : undefined
  }
}

/** As `viewUint8Array`, for any buffer or view. */
export const viewBytes = (source: unknown): Uint8Array | undefined =>
  viewUint8Array(source) ?? viewOtherSource(source)
