// What --list prints.
import { findCharset, listCharsets } from 'web-encoding-polyfill/charsets'
import { listLabels } from '../../encodings/indexes/labels.js'
import { displayName, WEB_MEANINGS } from './names.js'

/** A label that the library gives to a charset of its own is listed under that one. */
function standardRow([name, ...others]: string[]) {
  const own = name.toLowerCase()
  const labels = [own, ...others.sort()].filter((label) => {
    const charset = findCharset(label) ?? own
    return (WEB_MEANINGS.get(charset) ?? charset) === own
  })
  return { name, labels }
}

/** The Standard's encodings and labels come first, and then all other names. */
export function listOfEncodings(): string {
  const standard = listLabels().map(standardRow)
  const listed = new Set(standard.flatMap(({ labels }) => labels))
  const others = listCharsets().map(({ name, aliases }) => ({
    name: displayName(name),
    labels: [name, ...aliases].filter((label) => !listed.has(label)),
  }))
  return [...standard, ...others]
    .filter(({ labels }) => labels.length > 0)
    .map(({ name, labels }) => `${name.padEnd(15)} ${labels.join(' ')}\n`)
    .join('')
}
