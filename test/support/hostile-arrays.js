// Arrays whose bytes are ordinary, and in which everything that can be overridden is a trap.

const TypedArray = Object.getPrototypeOf(Uint8Array)

const MEMBERS = [...Reflect.ownKeys(TypedArray.prototype), 'toBase64', 'toHex', 'BYTES_PER_ELEMENT']

function setTraps(object, keys) {
  for (const key of keys) {
    Object.defineProperty(object, key, {
      get() {
        throw new Error(`The caller's ${String(key)} was used`)
      },
    })
  }
  return object
}

/** Babel cannot lower `class extends Uint8Array` for every engine, so the prototype is set by hand. */
const withPrototype = (array, members) =>
  Object.setPrototypeOf(
    array,
    Object.create(Object.getPrototypeOf(array), Object.getOwnPropertyDescriptors(members)),
  )

/** A copy of `array` that starts and ends inside its buffer, among other bytes. */
export function innerCopy(array) {
  const Type = array.constructor
  const copy = new Type(array.length + 16).fill(0x21).subarray(8, -8)
  copy.set(array)
  return copy
}

/** Each turns a plain typed array into a hostile one with the same contents. */
export const HOSTILE_KINDS = {
  'a subclass whose constructor takes one argument'(array) {
    const Type = array.constructor
    function Packet(data) {
      return withPrototype(new Type(data), { constructor: Packet })
    }
    return withPrototype(array, { constructor: Object.setPrototypeOf(Packet, Type) })
  },
  'a subclass that lies about its place': (array) =>
    withPrototype(array, { length: 3, byteLength: 3, byteOffset: 0, buffer: new ArrayBuffer(3) }),
  'a subclass in which every member throws': (array) => withPrototype(array, setTraps({}, MEMBERS)),
  'an array whose own properties throw': (array) => setTraps(array, MEMBERS),
  'an array whose own properties throw, all but length': (array) =>
    setTraps(
      array,
      MEMBERS.filter((key) => key !== 'length'),
    ),
}
