// A caller's object is only its bytes. It may be of another realm, or of a subclass that overrides
// anything, so it is read through the engine's own getters, which look at internal slots.
import { readGlobal } from './global-object.js'

type Getter<T> = (this: unknown) => T

const typedArrayGetter = <T>(key: PropertyKey): Getter<T> =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), key)!.get!

const getName = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag)
const getBuffer = /* @__PURE__ */ typedArrayGetter<ArrayBuffer>('buffer')
const getOffset = /* @__PURE__ */ typedArrayGetter<number>('byteOffset')
const getLength = /* @__PURE__ */ typedArrayGetter<number>('byteLength')

const { hasOwnProperty } = Object.prototype

/** Buffer is a subclass too, but so common and so harmless that it is spared a new view. */
const findBufferPrototype = (): unknown =>
  readGlobal<{ prototype: unknown }>('Buffer')?.prototype ?? Uint8Array.prototype

const bufferPrototype = /* @__PURE__ */ findBufferPrototype()

export const isUint8Array = (value: unknown): value is Uint8Array =>
  getName.call(value) === 'Uint8Array'

export const isUint16Array = (value: unknown): value is Uint16Array =>
  getName.call(value) === 'Uint16Array'

export const bufferOf = (array: ArrayBufferView): ArrayBuffer => getBuffer.call(array)

/** A new Uint8Array on the memory of any typed array, from byte `start` to `end`. */
export function newView(
  array: ArrayBufferView,
  start: number = 0,
  end: number = getLength.call(array),
): Uint8Array {
  // No view can be made of a detached buffer, which holds no bytes.
  if (end === 0 && getLength.call(array) === 0) return new Uint8Array()
  return new Uint8Array(getBuffer.call(array), getOffset.call(array) + start, end - start)
}

/** As `subarray`, but all of `bytes` is the array itself: a view of a short one is costly in V8. */
export const rangeOf = (bytes: Uint8Array, start: number, end: number): Uint8Array =>
  end - start === bytes.length ? bytes : newView(bytes, start, end)

/**
 * The bytes of a Uint8Array, not copied; undefined for anything else. The result may be the
 * caller's own array, on which only indexes and `length` are sure: use `rangeOf` for a part of it.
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

/** The result of `read`, or undefined if the engine refuses its object. A full stack still throws. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined
    throw error
  }
}

function viewDataView(view: DataView): Uint8Array {
  const slot = <T>(key: string): T => Reflect.get(DataView.prototype, key, view) as T
  return new Uint8Array(slot<ArrayBuffer>('buffer'), slot('byteOffset'), slot('byteLength'))
}

function viewOtherSource(source: unknown): Uint8Array | undefined {
  if (getName.call(source)) return newView(source as ArrayBufferView)
  const isView = ArrayBuffer.isView(source)
  // The DataView constructor takes a buffer, shared or not, and nothing else.
  const bytes = unlessRefused(() =>
    viewDataView(isView ? (source as DataView) : new DataView(source as ArrayBuffer)),
  )
  if (bytes) return bytes
  // A detached buffer, or a view that its buffer shrank away from, holds no bytes.
  const isEmpty =
    isView || unlessRefused(() => Reflect.get(ArrayBuffer.prototype, 'byteLength', source)) === 0
  return isEmpty ? new Uint8Array() : undefined
}

/** As `viewUint8Array`, for any buffer or view. */
export const viewBytes = (source: unknown): Uint8Array | undefined =>
  viewUint8Array(source) ?? viewOtherSource(source)
