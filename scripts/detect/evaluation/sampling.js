// The split into two parts, and seeded draws.
import { createHash } from 'node:crypto'
import { SimpleFaker } from '@faker-js/faker'

export const PARTS = ['tuning', 'report']

const hashOf = (text) => createHash('md5').update(text).digest().readUInt32LE()

/** A name, message or template is in one part, whichever language, list or case it comes in. */
export const inPart = (part, items) =>
  items.filter((item) => PARTS[hashOf(item.toLowerCase()) % 2] === part)

export function createRandom(seed) {
  const { number } = new SimpleFaker({ seed: hashOf(seed) })
  const int = (min, max) => number.int({ min, max })
  return { int, pick: (items) => items[int(0, items.length - 1)], float: () => number.float() }
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
