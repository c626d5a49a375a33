// The guess by content, for input that comes whole or in chunks.
import { concatBytes } from '../../support/bytes.js'
import type { EncodingFacts } from '../encoding-facts.js'
import { mayStartEbcdic } from './ebcdic.js'
import { guessFrom, type Guess, rankEncodings } from './guess.js'
import { addToSample, createSample, excerptOf, isFull } from './sample.js'
import { startsAsAscii } from './wide.js'

export type { Guess }

export interface ContentDetector {
  /** Takes the next chunk, and keeps only a bounded copy. How the input is cut does not matter. */
  push(bytes: Uint8Array): void
  /** Whether no more input could change the guess. */
  isComplete(): boolean
  /** How many leading bytes so far are plain ASCII whichever candidate wins. */
  asciiLength(): number
  guess(): Guess
  /** The names of the encodings that could read it, the likeliest first. */
  ranking(): string[]
  /** The parts of the input that the guess rests on. */
  evidence(): Uint8Array
}

export function createContentDetector(
  among?: readonly EncodingFacts[],
  favoured?: readonly string[],
): ContentDetector {
  const sample = createSample()
  // With no other choice, even ASCII will be read as UTF-16 or UTF-32.
  const canBeAscii = among?.some(({ unitSize }) => unitSize === 1) ?? true

  function asciiLength(): number {
    if (!canBeAscii || !startsAsAscii(sample.head)) return 0
    if (among ? among.some(({ isEbcdic }) => isEbcdic) : mayStartEbcdic(sample.head)) return 0
    if (sample.firstEvidence >= 0) return sample.firstEvidence
    return sample.length - (sample.isAfterEscape ? 1 : 0)
  }

  return {
    push: (bytes) => addToSample(sample, bytes),
    isComplete: () => isFull(sample),
    asciiLength,
    guess: () => guessFrom(sample, { among, favoured }),
    ranking: () => rankEncodings(sample, { among, favoured }),
    // The excerpt leaves out ASCII, which is all that shows UTF-16 in some scripts.
    evidence() {
      if (startsAsAscii(sample.head)) return excerptOf(sample)
      const head = Uint8Array.from(sample.head)
      return head.length === sample.length ? head : concatBytes([head, excerptOf(sample)])
    },
  }
}
