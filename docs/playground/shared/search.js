// Finds charsets by any part of a name, title or alias.
import { CHARSETS } from './encodings.js'
import { findCharset } from './library.js'

const simplified = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

const shortestOf = (texts) => texts.sort((a, b) => a.length - b.length)[0]

/**
 * Gives `{ name, title, alias }` for each match. `alias` is set if only that explains the match.
 * The charset that the library knows by the whole query comes first.
 */
export function searchCharsets(query, charsets = CHARSETS) {
  const words = query.split(/\s+/).map(simplified).filter(Boolean)
  const exact = findCharset(query.trim())
  const matches = []
  for (const { name, title, aliases } of charsets) {
    const missing = words.filter(
      (word) => ![name, title].some((text) => simplified(text).includes(word)),
    )
    const hasMissing = (text) => missing.every((word) => simplified(text).includes(word))
    const alias = missing.length > 0 ? shortestOf(aliases.filter(hasMissing)) : undefined
    if (name === exact) matches.unshift({ name, title, alias })
    else if (alias || missing.length === 0) matches.push({ name, title, alias })
  }
  return matches
}
