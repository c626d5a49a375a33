// From what -f and -t were given to an encoding. The Standard's labels are looked up first: they
// keep the meaning that they have on the web, and the list of other names need not be loaded.
import { labelToName } from 'web-encoding-polyfill/encoding'
import { BAD_USAGE, Failure } from './io/failure.js'

/** Messages write a name in the Standard's letter case, or else in capitals. */
export function displayName(name: string): string {
  const standard = labelToName(name)
  return standard?.toLowerCase() === name ? standard : name.toUpperCase()
}

export interface Target {
  /** What the user typed. */
  readonly label: string
  readonly name: string
  readonly writesBOM: boolean
}

function standardNameOf(label: string): string | null {
  const name = labelToName(label)
  if (name !== 'replacement') return name
  throw new Failure(BAD_USAGE, `browsers refuse "${label}" as unsafe, so it cannot be converted`)
}

async function requireCharset(label: string) {
  const { getCharset, suggestionFor } = await import('./names.js')
  const charset = getCharset(label)
  if (charset) return charset
  const suggestion = suggestionFor(label)
  const question = suggestion ? ` Did you mean "${suggestion}"?` : ''
  throw new Failure(BAD_USAGE, `unknown encoding "${label}".${question} --list shows them all`)
}

/** The name of the encoding that reads `label`. "UTF-32" leaves the byte order open. */
export async function requireSource(label: string): Promise<string> {
  const standard = standardNameOf(label)
  if (standard) return standard
  const { name, readsAs, byteOrders, unitSize } = await requireCharset(label)
  return displayName(readsAs ?? (unitSize === 2 ? byteOrders?.[0] : undefined) ?? name)
}

/**
 * With `asInIconv`, even the Standard's labels mean what they do outside the web: "ascii" has seven
 * bits, and "utf-16" has a byte order mark.
 */
export async function requireTarget(label: string, { asInIconv = false }): Promise<Target> {
  const standard = standardNameOf(label)
  if (standard && !asInIconv) return { label, name: standard, writesBOM: false }
  const { name, byteOrders, bom } = await requireCharset(label)
  return { label, name: displayName(byteOrders?.[0] ?? name), writesBOM: bom === 'written' }
}
