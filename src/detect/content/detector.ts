// The guess by content. docs/detection.md gives the rules in the order in which they apply.
import { addToSample, createSample, ESCAPE, isFull, isPlain } from './sample.js'

export interface Guess {
  encoding: string | null
  confident: boolean
}

export interface ContentDetector {
  /** Takes the next chunk, and keeps only a bounded copy. How the input is cut does not matter. */
  push(bytes: Uint8Array): void
  /** True once a stream has held back enough, and should decide. */
  isSettled(): boolean
  /** How many leading bytes so far are plain ASCII whichever candidate wins. */
  asciiLength(): number
  guess(): Guess
}

const MOST_BYTES_HELD_BACK = 65536

function isUtf8(bytes: number[]): boolean {
  let whole = 0
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++]
    if (lead < 0x80) continue
    if (lead < 0xc2 || lead > 0xf4) return false
    for (let left = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3; left > 0; left--) {
      if (at === bytes.length) return whole > 0
      if (bytes[at++] >> 6 !== 2) return false
    }
    whole++
  }
  return true
}

function byStructure(head: number[], excerpt: number[]): string | null {
  const zeros = [0, 1, 2, 3].map((place) => head.filter((b, at) => at % 4 === place && !b).length)
  if (zeros[2] + zeros[3] > head.length * 0.45) return 'utf-32le'
  if (zeros[0] + zeros[1] > head.length * 0.45) return 'utf-32be'
  if (zeros[1] + zeros[3] > 4 * (zeros[0] + zeros[2])) return 'utf-16le'
  if (zeros[0] + zeros[2] > 4 * (zeros[1] + zeros[3])) return 'utf-16be'
  if (head.includes(0)) return null
  if (excerpt.includes(ESCAPE) && excerpt.every((byte) => byte < 0x80)) return 'iso-2022-jp'
  return isUtf8(excerpt) ? 'utf-8' : 'windows-1252'
}

/** `among` holds names in lower case, not labels. */
export function createContentDetector(among?: readonly string[]): ContentDetector {
  const sample = createSample()
  const asciiLength = (): number => {
    const start = sample.head.slice(0, 4)
    if (start.length < 4 || !start.every(isPlain)) return 0
    if (sample.firstTelling >= 0) return sample.firstTelling
    return sample.length - (sample.isAfterEscape ? 1 : 0)
  }
  return {
    push: (bytes) => addToSample(sample, bytes),
    isSettled: () => isFull(sample) || sample.length - asciiLength() >= MOST_BYTES_HELD_BACK,
    asciiLength,
    guess() {
      const encoding = byStructure(sample.head, sample.excerpt)
      if (encoding && among && !among.includes(encoding)) {
        return { encoding: among.find((name) => name !== 'utf-8') ?? among[0], confident: false }
      }
      return { encoding, confident: encoding !== 'windows-1252' }
    },
  }
}
