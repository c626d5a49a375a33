import { labelToName } from 'web-encoding-polyfill/encoding'
import { listLabels } from '../encodings/indexes/labels.js'
import { BAD_USAGE, Failure } from './failure.js'

const labelsOf = ([name, ...others]: string[]): string[] => [name.toLowerCase(), ...others.sort()]

export const listOfEncodings = (): string =>
  listLabels()
    .map((labels) => `${labels[0].padEnd(16)}${labelsOf(labels).join(' ')}\n`)
    .join('')

/** The Levenshtein distance: how many characters must be added, dropped or changed. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1]
    for (let column = 0; column < to.length; column++) {
      const change = row[column] + (from[line] === to[column] ? 0 : 1)
      next.push(Math.min(change, row[column + 1] + 1, next[column] + 1))
    }
    row = next
  }
  return row[to.length]
}

const lettersAndDigits = (label: string): string => label.toLowerCase().replace(/[^a-z0-9]/g, '')

function nearestLabel(label: string): string {
  const labels = listLabels()
    .filter(([name]) => name !== 'replacement')
    .flatMap(labelsOf)
  // When two labels are equally close, the one that is an encoding's name wins.
  const cost = (candidate: string) =>
    2 * distance(lettersAndDigits(label), lettersAndDigits(candidate)) +
    (labelToName(candidate)!.toLowerCase() === candidate ? 0 : 1)
  return labels.reduce((nearest, candidate) =>
    cost(candidate) < cost(nearest) ? candidate : nearest,
  )
}

/**
 * Returns the name of a label's encoding. For an unknown label, it fails and suggests the closest.
 */
export function nameOf(label: string): string {
  const name = labelToName(label)
  if (name === 'replacement') {
    throw new Failure(BAD_USAGE, `browsers refuse "${label}" as unsafe, so it cannot be converted`)
  }
  if (name) return name
  throw new Failure(
    BAD_USAGE,
    `unknown encoding "${label}". Did you mean "${nearestLabel(label)}"? --list shows them all`,
  )
}
