import { keysByFamily } from '../../tables/catalogue/names.js'
import { once } from '../support/once.js'
import { keysToTry } from './name-key.js'

const familyByKey = /* @__PURE__ */ once(() => {
  const families = new Map<string, string>()
  for (const family of Object.keys(keysByFamily)) {
    for (const key of keysByFamily[family].split(' ')) families.set(key, family)
  }
  return families
})

/** The family beyond the Standard that has a charset of this name, whether or not it is loaded. */
export const familyOfName = (name: string): string | undefined =>
  keysToTry(name)
    .map((key) => familyByKey().get(key))
    .find(Boolean)
