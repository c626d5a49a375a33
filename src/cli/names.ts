// Every name of every charset. It is loaded only for --list, or for a name beyond the Standard's.
import { listCharsets } from 'web-encoding-polyfill/charsets'
import { listLabels } from '../encodings/indexes/labels.js'
import { displayName } from './labels.js'
import { nearMiss } from './spelling.js'

export { getCharset } from '../charsets/names.js'

const labelsOf = ([name, ...others]: string[]): string[] => [name.toLowerCase(), ...others.sort()]

const lineOf = (name: string, labels: string[]): string => `${name.padEnd(16)}${labels.join(' ')}\n`

/** The Standard's encodings and labels come first, and then all other names. */
export function listOfEncodings(): string {
  const standard = listLabels().map((labels) => ({ name: labels[0], labels: labelsOf(labels) }))
  const listed = new Set(standard.flatMap(({ labels }) => labels))
  const others = listCharsets().map(({ name, aliases }) => ({
    name: displayName(name),
    labels: [name, ...aliases].filter((label) => !listed.has(label)),
  }))
  return [...standard, ...others]
    .filter(({ labels }) => labels.length > 0)
    .map(({ name, labels }) => lineOf(name, labels))
    .join('')
}

export function suggestionFor(label: string): string | undefined {
  const charsets = listCharsets()
  const otherNames = charsets.flatMap(({ aliases }) => aliases)
  // The list has one spelling of each code page, and this is the other one that people type.
  const codePages = otherNames.filter((name) => /^cp\d+$/.test(name))
  return nearMiss(label, [
    ...charsets.map(({ name }) => name),
    ...otherNames,
    ...codePages.map((name) => name.replace('cp', 'windows-')),
    'auto',
  ])
}
