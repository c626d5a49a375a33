import { attempt } from './attempt.js'

/**
 * A Uint8Array over a plain ArrayBuffer. Spelled this way, it is `Uint8Array<ArrayBuffer>` from
 * TypeScript 5.7 on and still compiles on earlier versions.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>

type Getter<T> = (this: unknown) => T

const typedArrayGetter = <T>(key: PropertyKey): Getter<T> =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), key)!.get!

// These getters read internal slots, so they know another realm's arrays and no impostor.
const typedArrayName = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag)
const typedArrayLength = /* @__PURE__ */ typedArrayGetter<number>('length')

export const isUint8Array = (value: unknown): value is Uint8Array =>
  typedArrayName.call(value) === 'Uint8Array'

export const isUint16Array = (value: unknown): value is Uint16Array =>
  typedArrayName.call(value) === 'Uint16Array'

/** The array's true length, whatever its `length` property claims. */
export const lengthOf = (bytes: Uint8Array): number => typedArrayLength.call(bytes)

/** The bytes of a buffer or view of any realm, not copied; undefined for anything else. */
export function viewBytes(source: unknown): Uint8Array | undefined {
  // Every decode comes this way, and on Hermes a call to `isUint8Array` or `lengthOf` shows.
  const name = typedArrayName.call(source)
  const bytes = source as Uint8Array
  if (name === 'Uint8Array' && bytes.length === typedArrayLength.call(bytes)) return bytes
  const isView = ArrayBuffer.isView(source)
  try {
    // The DataView constructor takes a buffer, shared or not, and nothing else.
    const view = isView ? source : new DataView(source as ArrayBuffer)
    const prototype = name ? Uint8Array.prototype : DataView.prototype
    const slot = <T>(key: string): T => Reflect.get(prototype, key, view)
    return new Uint8Array(slot<ArrayBuffer>('buffer'), slot('byteOffset'), slot('byteLength'))
  } catch {
    // A detached buffer, or a view that its buffer shrank away from, holds no bytes.
    return isView || isArrayBuffer(source) ? new Uint8Array() : undefined
  }
}

const isArrayBuffer = (value: unknown): boolean | undefined =>
  attempt(() => Reflect.get(ArrayBuffer.prototype, 'byteLength', value) >= 0)

/** A view of part of `array`, or the array itself: a view of a short one is costly in V8. */
export const rangeOf = <T extends Uint8Array | Uint16Array>(
  array: T,
  start: number,
  end: number,
): T => (end - start === array.length ? array : (array.subarray(start, end) as T))

export function concatBytes(pieces: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0))
  let at = 0
  for (const piece of pieces) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}

const firstByteOfOne = (): number => new Uint8Array(Uint16Array.of(1).buffer)[0]

export const IS_LITTLE_ENDIAN = /* @__PURE__ */ firstByteOfOne() === 1
