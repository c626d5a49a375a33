// Web IDL's internal slots: state that no script can see, copy or inherit.

/** Lets a subclass add its private fields to an object that already exists. */
const Adopting = function (object: object) {
  return object
} as unknown as new (object: object) => object

class Slot extends Adopting {
  #brand: string
  #state: unknown

  constructor(object: object, brand: string, state: unknown) {
    super(object)
    this.#brand = brand
    this.#state = state
  }

  static read(object: unknown, brand: string): unknown {
    try {
      return (object as Slot).#brand === brand ? (object as Slot).#state : undefined
    } catch {
      return undefined
    }
  }
}

export function writeSlot(object: object, brand: string, state: unknown): void {
  void new Slot(object, brand, state)
}

/** What `writeSlot` stored on this very object under this brand, or undefined. */
export const readSlot = (object: unknown, brand: string): unknown => Slot.read(object, brand)
