// The families of charsets that have been imported, through this copy of the package or any other.
import { globalObject, readGlobal } from '../support/global-object.js'
import { once } from '../support/once.js'
import type { Charset, CharsetFamily } from './definition.js'
import { standardCharsets } from './families/standard.js'
import { unicodeCharsets } from './families/unicode.js'

/** A family is a function, so that importing it builds nothing. */
type Families = Map<CharsetFamily, () => Charset[]>

/** The key on the global object under which copies of this package share their families. */
const SHARED_FAMILIES = /* @__PURE__ */ Symbol.for('web-encoding-polyfill/charsets@1')

const ownFamilies: Families = /* @__PURE__ */ new Map()

const sharedFamilies = (): Families | undefined => readGlobal(SHARED_FAMILIES)

export function addFamily(family: CharsetFamily, createCharsets: () => Charset[]): void {
  // A frozen global object refuses this. Each copy then has only its own families.
  if (!sharedFamilies()) {
    Reflect.defineProperty(globalObject, SHARED_FAMILIES, { value: new Map(), configurable: true })
  }
  const charsets = once(createCharsets)
  ownFamilies.set(family, charsets)
  sharedFamilies()?.set(family, charsets)
}

/** A number that grows whenever a family is added. */
export const catalogueVersion = (): number => ownFamilies.size + (sharedFamilies()?.size ?? 0)

const builtInCharsets = /* @__PURE__ */ once(() => unicodeCharsets().concat(standardCharsets()))

export function loadedCharsets(): Charset[] {
  // A copy prefers its own family, since another's may be of an older version.
  const families: Families = new Map(sharedFamilies())
  ownFamilies.forEach((charsets, family) => families.set(family, charsets))
  let all = builtInCharsets()
  families.forEach((charsets) => (all = all.concat(charsets())))
  return all
}
