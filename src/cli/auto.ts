// Detects the encoding of an input as it streams by. It is loaded only for "-f auto" and "detect".
import 'web-encoding-polyfill/charsets'
import { resolveStatedName } from '../charsets/decode/hints.js'
import { createDetector } from '../detect/detector.js'
import type { Chunks } from './io/input.js'
import { displayName } from './labels.js'
import { isAscii } from './sample.js'

/** How far it reads past the leading ASCII, when the first look leaves it unsure. */
const MOST_HELD_BYTES = 8 * 1024 * 1024

const EVIDENCE = {
  bom: 'byte order mark',
  'content-type': 'content type',
  declaration: 'declaration',
  content: 'content',
}

export interface Finding {
  /** Null for data that is not text. */
  readonly encoding: string | null
  readonly source: keyof typeof EVIDENCE
  readonly confident: boolean
  /** What the finding rests on, in words. */
  readonly evidence: string
  /** The length of the leading ASCII. */
  readonly start: number
  /** The chunks after it that were read already. */
  readonly held: Uint8Array[]
}

export interface Detecting {
  /** Chunks that are ASCII whichever encoding it turns out to be. */
  readonly leadingAscii: Chunks
  /** Call this once `leadingAscii` has ended. */
  finding(): Finding
}

/** Takes as few of `chunks` as it needs, and leaves the rest to the caller. */
export function startDetecting(chunks: AsyncIterator<Uint8Array>): Detecting {
  const detector = createDetector({}, resolveStatedName)
  const held: Uint8Array[] = []
  let start = 0
  let received = 0

  function* releaseUpTo(end: number) {
    while (held.length > 0 && start + held[0].length <= end) {
      start += held[0].length
      yield held.shift()!
    }
  }

  async function* leadingAscii() {
    let isUnsure = false
    for (let next; !(next = await chunks.next()).done;) {
      detector.push(next.value)
      held.push(next.value)
      received += next.value.length
      yield* releaseUpTo(detector.asciiLength())
      if (
        isUnsure
          ? received - start < MOST_HELD_BYTES
          : !detector.isComplete() && received - start < 65536
      ) {
        continue
      }

      const { encoding, source, confident } = detector.result()
      // Control characters, as in a log with colours, make the detector settle before any accent.
      const isStillAscii = encoding === 'utf-8' && source === 'content' && held.every(isAscii)
      if (isStillAscii) yield* releaseUpTo(received)
      else if (confident || isUnsure) return
      else isUnsure = true
    }
  }

  return {
    leadingAscii: leadingAscii(),
    finding() {
      const { encoding, source, confident } = detector.result()
      const isAllAscii = encoding === 'utf-8' && source === 'content' && held.every(isAscii)
      const evidence = `by its ${EVIDENCE[source]}${isAllAscii ? ', which is all ASCII' : ''}`
      return {
        encoding: encoding && displayName(encoding),
        source,
        confident,
        evidence,
        start,
        held,
      }
    },
  }
}
