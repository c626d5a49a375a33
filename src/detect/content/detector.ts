// The guess by content, for input that comes whole or in chunks.
import { guessFrom, type Guess } from './guess.js'
import { addToSample, createSample, isFull, SAMPLE_LENGTH } from './sample.js'
import { startsAsAscii } from './wide.js'

export type { Guess }

export interface ContentDetector {
  /** Takes the next chunk, and keeps only a bounded copy. How the input is cut does not matter. */
  push(bytes: Uint8Array): void
  /** True once a stream has held back enough, and should decide. More input may still help. */
  isSettled(): boolean
  /** How many leading bytes so far are plain ASCII whichever candidate wins. */
  asciiLength(): number
  guess(): Guess
}

/** `among` holds names in lower case, not labels. */
export function createContentDetector(among?: readonly string[]): ContentDetector {
  const sample = createSample()
  const candidates = among?.length === 0 ? undefined : among
  // With no other choice, even ASCII will be read as UTF-16 or UTF-32.
  const canBeAscii = candidates?.some((name) => !/^utf-[13]|^replacement/.test(name)) ?? true

  function asciiLength(): number {
    if (!canBeAscii || !startsAsAscii(sample.head)) return 0
    if (sample.firstTelling >= 0) return sample.firstTelling
    return sample.length - (sample.isAfterEscape ? 1 : 0)
  }

  return {
    push: (bytes) => addToSample(sample, bytes),
    isSettled: () => isFull(sample) || sample.length - asciiLength() >= SAMPLE_LENGTH,
    asciiLength,
    guess: () => guessFrom(sample, candidates),
  }
}
