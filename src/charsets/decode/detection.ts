// Turns what the detector found into a charset and its alternatives.
import type { Detector } from '../../detect/detector.js'
import { once } from '../../support/once.js'
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'
import { readAs } from './chunks.js'
import { type CharsetHints, guessFor } from './hints.js'
import type { CharsetDetection } from './input-decoder.js'

const MOST_ALTERNATIVES = 5

export interface Choice {
  /** Undefined for data that is not text. */
  readonly charset: Charset | undefined
  readonly source: CharsetDetection['source']
  readonly confident: boolean
}

/** A guess goes by the name that it has in `among`, such as "iso-8859-1" for windows-1252. */
function guessedCharset(name: string, { named }: CharsetHints): Charset {
  const own = named.find((charset) => guessFor(charset).name === name)
  return own && !own.byteOrders ? own : requireCharset(name)
}

export function currentChoice(detector: Detector, hints: CharsetHints, whole?: Uint8Array): Choice {
  const { encoding, source, confident } = detector.result(whole)
  if (!encoding) return { charset: undefined, source, confident }
  const charset = source === 'content' ? guessedCharset(encoding, hints) : requireCharset(encoding)
  return { charset, source, confident }
}

/** Every charset that the content could be in, the likeliest first. */
export const rankedCharsets = (detector: Detector, hints: CharsetHints): Charset[] =>
  detector.ranking().map((name) => guessedCharset(name, hints))

function alternativesTo(chosen: Charset, detector: Detector, hints: CharsetHints): string[] {
  const evidence = detector.evidence()
  const texts = [readAs(chosen, evidence)]
  const names: string[] = []
  for (const charset of rankedCharsets(detector, hints)) {
    if (names.length === MOST_ALTERNATIVES) break
    const text = readAs(charset, evidence)
    if (texts.includes(text)) continue
    texts.push(text)
    names.push(charset.name)
  }
  return names
}

/** As `describeDetection`, but ranks the alternatives only if asked, since that unpacks the model. */
export function describeLazily(
  choice: Choice,
  detector: Detector,
  hints: CharsetHints,
): CharsetDetection {
  const alternatives = once(() => describeDetection(choice, detector, hints).alternatives)
  return {
    charset: choice.charset?.name ?? null,
    source: choice.source,
    confident: choice.confident,
    get alternatives() {
      return alternatives()
    },
  }
}

export const describeDetection = (
  { charset, source, confident }: Choice,
  detector: Detector,
  hints: CharsetHints,
): CharsetDetection => ({
  charset: charset?.name ?? null,
  source,
  confident,
  alternatives: charset && source === 'content' ? alternativesTo(charset, detector, hints) : [],
})
