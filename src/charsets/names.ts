// From any name or number of a charset to its definition.
import { argumentTypeError } from '../api/web-idl/conversions.js'
import { keyOf, keysToTry } from '../detect/name-key.js'
import { unsupportedLabelError } from '../encodings/driver/errors.js'
import { globalObject } from '../support/global-object.js'
import { quote } from '../support/quote.js'
import { catalogueVersion, loadedCharsets } from './catalogue.js'
import type { Charset } from './definition.js'
import { remembering } from './remembering.js'

export const spellingsOf = ({ name, aliases }: Charset): string[] =>
  aliases ? [name].concat(aliases.split(' ')) : [name]

function createLookUp(): (name: string) => Charset | undefined {
  const byKey = new Map<string, Charset>()
  for (const charset of loadedCharsets()) {
    for (const key of spellingsOf(charset).map(keyOf)) if (!byKey.has(key)) byKey.set(key, charset)
  }
  // Working out a key takes longer than converting a short text.
  return remembering((name) =>
    keysToTry(name)
      .map((key) => byKey.get(key))
      .find(Boolean),
  )
}

let current: { version: number; lookUp: (name: string) => Charset | undefined } | undefined

/** A longer string is not remembered. */
const LONGEST_REMEMBERED = 200

function lookUp(written: string): Charset | undefined {
  const name = written.length > LONGEST_REMEMBERED ? written.trim() : written
  if (name.length > LONGEST_REMEMBERED) return undefined
  // No two families have a name in common, so only a miss can be out of date.
  const found = current?.lookUp(name)
  if (found || current?.version === catalogueVersion()) return found
  current = { version: catalogueVersion(), lookUp: createLookUp() }
  return current.lookUp(name)
}

const isCodePage = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0

/** Undefined for an unknown name, and for anything but a string or a code page's number. */
export function getCharset(charset: unknown): Charset | undefined {
  if (typeof charset === 'string') return lookUp(charset)
  return isCodePage(charset) ? lookUp(`cp${charset}`) : undefined
}

let familyOfName: ((name: string) => string | undefined) | undefined

/** Only `charsets-lite` can lack a family, so only it links the names of them all. */
export function knowUnloadedFamilies(find: typeof familyOfName): void {
  familyOfName = find
}

/** The entry of the family that has this name, although that family is not loaded. */
function familyImportFor(name: string): string | undefined {
  const family = familyOfName?.(name)
  return family && `charsets/${family}`
}

const notImportedError = (name: string, entry: string): Error =>
  new Error(`The ${quote(name)} charset is not loaded: import 'web-encoding-polyfill/${entry}'`)

function unknownCharsetError(name: string): RangeError {
  const error = unsupportedLabelError(globalObject, name)
  return Object.assign(new RangeError(`${error.message}: see listCharsets()`), error)
}

/** The charset that a caller named, ready for use, or an error. */
export function requireCharset(name: unknown): Charset {
  const charset = getCharset(name)
  if (typeof name !== 'string' && typeof name !== 'number') {
    throw argumentTypeError(globalObject, "The charset must be a name or a code page's number")
  }
  const mayBeName = typeof name === 'string' || isCodePage(name)
  const entry = charset ? charset.missingImport?.() : mayBeName && familyImportFor(`${name}`)
  if (entry) throw notImportedError(`${name}`, entry)
  if (!charset) throw unknownCharsetError(`${name}`)
  return charset
}
