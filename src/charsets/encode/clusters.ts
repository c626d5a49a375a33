// For `unmappable: 'closest'`, a letter and its marks are encoded together.
import { type CanEncode, findEquivalent, normalize } from './closest.js'
import { isMark, takesMarks } from './marks.js'

/** A cluster is a character and its marks. A longer run is cut up, so that a stream holds little. */
const LONGEST_CLUSTER = 32

export const isInsideCluster = (text: string, index: number): boolean =>
  isMark(text.charCodeAt(index)) && takesMarks(text.charCodeAt(index - 1))

/** Where the cluster starts whose first mark is at `at`. It starts no earlier than `earliest`. */
const clusterStart = (text: string, at: number, earliest: number): number =>
  at > earliest && takesMarks(text.charCodeAt(at - 1)) ? at - 1 : at

/** Composes each letter with its marks, unless the charset has them as they are. */
export function composeClusters(text: string, canEncode: CanEncode): string {
  let result = ''
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    if (!isMark(text.charCodeAt(at))) continue
    const start = clusterStart(text, at, copied)
    while (at + 1 < start + LONGEST_CLUSTER && isMark(text.charCodeAt(at + 1))) at++
    const cluster = text.slice(start, at + 1)
    result += text.slice(copied, start)
    result += findEquivalent(cluster, canEncode) ?? normalize(cluster, 'NFC')
    copied = at + 1
  }
  return result + text.slice(copied)
}

/** The length of a chunk without its last cluster, to which the next chunk may add marks. */
export function wholeClustersEnd(text: string): number {
  let firstMark = text.length
  while (firstMark > 0 && isMark(text.charCodeAt(firstMark - 1))) firstMark--
  const start = clusterStart(text, firstMark, 0)
  return text.length - ((text.length - start) % LONGEST_CLUSTER)
}
