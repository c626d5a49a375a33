// The detector, with the rules for charsets in which markup can hide. Data gives one of those only
// if the caller listed it in `among`.
import { createDetector, type Detector } from '../../detect/detector.js'
import { concatBytes } from '../../support/bytes.js'
import { attempt } from '../../support/attempt.js'
import { rangeOf } from '../../support/views.js'
import type { Charset } from '../definition.js'
import { getCharset, requireCharset } from '../names.js'
import { decodeNext, startDecoding } from './chunks.js'
import { type CharsetHints, resolveStatedName } from './hints.js'
import { REFUSED } from '../../detect/labels.js'
import { toDecodeSettings } from './settings.js'

export interface CharsetDetector extends Detector {
  /** The charset that a Content-Type or a declaration named, and that `among` does not allow. */
  forbidden(): Charset | undefined
}

/** The model knows none of these charsets, so they are tried on this much of the input. */
const TRIAL_BYTES = 0x10000

/** Undefined if `start` has a bad sequence. It may end inside a character. */
function readStrictly(charset: Charset, start: Uint8Array): string | undefined {
  const settings = toDecodeSettings({ fatal: true })
  return attempt(() => decodeNext(startDecoding(charset, settings), settings, start, false))
}

/** Whether `start` is valid in `charset`, and says there what no plainer candidate would. */
function isPlainlyIn(charset: Charset, start: Uint8Array, { named }: CharsetHints): boolean {
  const text = readStrictly(charset, start)
  if (text === undefined) return false
  // An unfinished sequence at the end is no evidence, and makes one text the start of the other.
  if (!readStrictly(requireCharset('utf-8'), start)?.startsWith(text)) return true
  return /[^\0-\x7f]/.test(text) && !named.some(({ name }) => name === 'utf-8')
}

function withTrials(detector: Detector, candidates: Charset[], hints: CharsetHints): Detector {
  const pieces: Uint8Array[] = []
  let room = TRIAL_BYTES
  /** Whether the BOM or the content decides, so that a trial may overrule it. */
  function isOpenTo(charset: Charset): boolean {
    const { encoding, source } = detector.result()
    return source === 'content' || (source === 'bom' && encoding === charset.sharesBOMWith)
  }
  return {
    ...detector,
    push(bytes) {
      detector.push(bytes)
      const count = Math.min(room, bytes.length)
      if (count > 0) pieces.push(new Uint8Array(rangeOf(bytes, 0, count)))
      room -= count
    },
    isComplete: () => detector.isComplete() && (room === 0 || !candidates.some(isOpenTo)),
    result(whole) {
      const result = detector.result(whole)
      const start = concatBytes(pieces)
      const found = candidates.filter((one) => isOpenTo(one) && isPlainlyIn(one, start, hints))
      if (found.length > 0) {
        return { ...result, encoding: found[0].name, confident: found.length === 1 }
      }
      const isRuledOut = (name: string | null): boolean =>
        candidates.some((one) => one.name === name && readStrictly(one, start) === undefined)
      if (result.source !== 'content' || !isRuledOut(result.encoding)) return result
      const encoding = detector.ranking().find((name) => !isRuledOut(name)) ?? result.encoding
      return { encoding, source: 'content', confident: false }
    },
  }
}

export function createCharsetDetector(hints: CharsetHints): CharsetDetector {
  const allowed = hints.named.filter(({ canHideMarkup }) => canHideMarkup)
  let forbidden: Charset | undefined
  const detector = createDetector(hints, (label) => {
    const charset = getCharset(label)
    if (!charset?.canHideMarkup || allowed.includes(charset)) return resolveStatedName(label)
    forbidden ??= charset
    return REFUSED
  })
  return {
    ...(allowed.length > 0 ? withTrials(detector, Array.from(new Set(allowed)), hints) : detector),
    forbidden: () => forbidden,
  }
}
