// What --list prints.
import { type CharsetInfo, findCharset, listCharsets } from 'web-encoding-polyfill/charsets'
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
function allRows() {
  const standard = listLabels().map(standardRow)
  const listed = new Set(standard.flatMap(({ labels }) => labels))
  const others = listCharsets().map(({ name, aliases }) => ({
    name: displayName(name),
    labels: [name, ...aliases].filter((label) => !listed.has(label)),
  }))
  return [...standard, ...others].filter(({ labels }) => labels.length > 0)
}

export const listOfEncodings = (): string =>
  allRows()
    .map(({ name, labels }) => `${name.padEnd(15)} ${labels.join(' ')}\n`)
    .join('')

/** In the order in which they are shown. A family that is not here comes last, under its own name. */
const HEADINGS = new Map([
  ['unicode', 'Unicode'],
  ['standard', 'Standard'],
  ['dos', 'DOS'],
  ['mac', 'Mac'],
  ['ebcdic', 'EBCDIC'],
  ['mail', 'Mail and databases'],
  ['regional', 'Regional'],
])

export function listByFamily(): string {
  const charsets = listCharsets()
  const nameWidth = Math.max(...charsets.map(({ name }) => name.length))
  function rowOf({ name, title }: CharsetInfo): string {
    const meaning = WEB_MEANINGS.get(name)
    const remark = meaning ? `. Means ${meaning} unless // follows it` : ''
    return `  ${name.padEnd(nameWidth)}  ${title}${remark}\n`
  }
  const families = new Set([...HEADINGS.keys(), ...charsets.map(({ family }) => family)])
  return Array.from(families, (family) => {
    const rows = charsets.filter((charset) => charset.family === family).map(rowOf)
    return `${HEADINGS.get(family) ?? family}\n${rows.join('')}`
  }).join('\n')
}
