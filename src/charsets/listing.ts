// What a caller can learn of the catalogue.
import { loadedCharsets } from './catalogue.js'
import type { Charset } from './definition.js'
import { getCharset, spellingsOf } from './names.js'
import type { CharsetName } from './options.js'

const isUsable = (charset: Charset): boolean => !charset.missingImport?.()

/**
 * The canonical name of a charset, in lower case, or null if it cannot be decoded here.
 *
 * @example
 * findCharset('CP932') // => 'shift_jis'
 * findCharset(437) // => 'ibm437'
 * findCharset('klingon') // => null
 */
export function findCharset(charset: CharsetName | number): string | null {
  const found = getCharset(charset)
  return found && isUsable(found) ? found.name : null
}

export interface CharsetInfo {
  /** The canonical name. */
  name: string
  /** What a menu would show, such as "Western European (DOS)". */
  title: string
  /** "unicode", "standard", or the last part of its entry, as in `charsets/dos`. */
  family: string
  /** Its other names, in lower case. A code page's number stands as "cp" and that number. */
  aliases: string[]
}

const toAlias = (spelling: string): string =>
  /^\d+$/.test(spelling) ? `cp${spelling}` : spelling.toLowerCase()

/** So that "iso-8859-2" comes before "iso-8859-10". */
const sortKey = ({ name }: CharsetInfo): string =>
  name.replace(/\d+/g, (digits) => digits.padStart(5, '0'))

/**
 * Every charset that can be used here, sorted by name.
 *
 * @example
 * listCharsets().find(({ name }) => name === 'ibm850').title // => 'Western European (DOS)'
 */
export function listCharsets(): CharsetInfo[] {
  const byName = new Map<string, CharsetInfo>()
  for (const charset of loadedCharsets().filter(isUsable)) {
    const { name, title, family } = charset
    const info = byName.get(name) ?? { name, title, family, aliases: [] }
    for (const alias of spellingsOf(charset).map(toAlias)) {
      if (alias !== name && !info.aliases.includes(alias)) info.aliases.push(alias)
    }
    byName.set(name, info)
  }
  return Array.from(byName.values()).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
}
