// From what -f and -t were given to a charset, and from a charset to its name in messages.
import { findCharset, listCharsets } from 'web-encoding-polyfill/charsets'
import { labelToName } from 'web-encoding-polyfill/encoding'
import { BAD_USAGE, Failure } from '../io/failure.js'
import { nearMiss } from './near-miss.js'
import type { Target } from './options.js'
import { findSubset } from './subsets.js'
import { hasBOM, isSingleByte } from './traits.js'

/** The command keeps the web's meaning for the Standard's labels of these charsets. */
export const WEB_MEANINGS = new Map([
  ['us-ascii', 'windows-1252'],
  ['iso-8859-1', 'windows-1252'],
  ['utf-16', 'utf-16le'],
])

/** Messages write a canonical name in the Standard's letter case, or else in capitals. */
export function displayName(name: string): string {
  const standard = labelToName(name)
  return standard?.toLowerCase() === name ? standard : name.toUpperCase()
}

export const codePointName = (codePoint: number): string =>
  `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`

function suggestionFor(label: string): string | undefined {
  const charsets = listCharsets()
  const aliases = charsets.flatMap(({ aliases }) => aliases)
  // The list has one spelling of each code page, and this is the other one that people type.
  const codePages = aliases.filter((name) => /^cp\d+$/.test(name))
  return nearMiss(label, [
    ...charsets.map(({ name }) => name),
    ...aliases,
    ...codePages.map((name) => name.replace('cp', 'windows-')),
    'auto',
  ])
}

function requireName(label: string): string {
  const name = findCharset(label)
  if (name) return name
  if (labelToName(label) === 'replacement') {
    throw new Failure(BAD_USAGE, `browsers refuse "${label}" as unsafe, so it cannot be converted`)
  }
  const suggestion = suggestionFor(label)
  const question = suggestion ? ` Did you mean "${suggestion}"?` : ''
  throw new Failure(BAD_USAGE, `unknown encoding "${label}".${question} --list shows them all`)
}

/** With `asInIconv`, even the Standard's labels mean what they do outside the web. */
export function requireSource(label: string, asInIconv: boolean) {
  const from = WEB_MEANINGS.get(requireName(label)) ?? label
  return { from, fromSubset: asInIconv ? findSubset(label) : undefined }
}

export function requireFallback(label: string): string {
  const name = label.toLowerCase() === 'auto' ? undefined : requireName(label)
  if (name && isSingleByte(name)) return WEB_MEANINGS.get(name) ?? name
  throw new Failure(
    BAD_USAGE,
    `--fallback needs a single-byte encoding, such as windows-1252, not "${label}"`,
  )
}

/** Where the web or Java writes no byte order mark for these names iconv does, and the reverse. */
const UNICODE_IN_ICONV = new Map([
  ['unicode', 'utf-16'],
  ['csunicode', 'utf-16'],
  ['unicodebig', 'utf-16be'],
  ['unicodelittle', 'utf-16le'],
])

/** With `asInIconv`, "ascii" has seven bits, and "utf-16" has a byte order mark. */
export function requireTarget(label: string, asInIconv: boolean): Target {
  const name = requireName(label)
  const meaning = asInIconv
    ? UNICODE_IN_ICONV.get(label.toLowerCase())
    : labelToName(label)
      ? WEB_MEANINGS.get(name)
      : undefined
  const charset = meaning ?? label
  // The library's encoders for ASCII and Latin-1 are narrow already.
  const subset = asInIconv && !WEB_MEANINGS.has(name) ? findSubset(label) : undefined
  const shown = subset?.name ?? displayName(meaning ?? name)
  return { label, charset, subset, asInIconv, name: shown, isUnicode: hasBOM(charset) }
}
