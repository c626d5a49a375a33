// Decodes while it detects: passes on what is certain, and holds the rest back.
import { isUnfinishedBOM } from '../../detect/bom.js'
import { PRESCAN_BYTES } from '../../detect/declaration.js'
import type { Decoding } from '../../encodings/driver/decoding.js'
import { once } from '../../support/once.js'
import { rangeOf } from '../../support/views.js'
import type { Charset } from '../definition.js'
import { requireCharset } from '../names.js'
import { createBacklog } from './backlog.js'
import { createCharsetDetector } from './charset-detector.js'
import { decodeNext, startDecoding } from './chunks.js'
import { type Choice, currentChoice, describeLazily, rankedCharsets } from './detection.js'
import { candidateOf, type CharsetHints, toCharsetHints } from './hints.js'
import type { CharsetDetection, InputDecoder, PrepareDetecting } from './input-decoder.js'
import { reviseForFallback } from './mixed-input.js'
import { areSingleBytes, noPassedBytes, type PassedBytes, readsPlainAscii } from './passed-bytes.js'
import type { DecodeSettings } from './settings.js'

const notTextError = (offset: number): TypeError =>
  Object.assign(
    new TypeError(
      `The data is not text from byte ${offset} on: give a charset to decode it anyway`,
    ),
    { code: 'ERR_ENCODING_INVALID_ENCODED_DATA', offset },
  )

const forbiddenError = ({ name }: Charset): TypeError =>
  Object.assign(
    new TypeError(
      `The data says that it is ${name}, which can hide markup: to allow it, list "${name}" in ` +
        'among, or give it as the charset',
    ),
    { code: 'ERR_ENCODING_INVALID_ENCODED_DATA', offset: 0 },
  )

function firstNamed({ named }: CharsetHints, isPossible: (charset: Charset) => boolean): Charset {
  const first = named.find(isPossible) ?? requireCharset('utf-8')
  return first.byteOrders ? candidateOf(first) : first
}

/** The detector itself minds UTF-16 and UTF-32, which show in the first few bytes. */
const sharesAscii = (charset: Charset): boolean =>
  charset.keepsAscii || charset.unitSize > 1 || (!charset.canHideMarkup && readsPlainAscii(charset))

/** SO and SI look like ASCII to the detector, but in ISO 2022 they change what follows. */
const mayShift = (chunk: Uint8Array, { named }: CharsetHints): boolean =>
  named.some(({ keepsAscii, unitSize }) => !keepsAscii && unitSize === 1) &&
  chunk.some((byte) => byte === 0x0e || byte === 0x0f)

function openDetectingDecoder(hints: CharsetHints, settings: DecodeSettings): InputDecoder {
  const detector = createCharsetDetector(hints)
  const backlog = createBacklog()
  let received = 0
  let passedLength = 0
  let canPassAscii = hints.named.every(sharesAscii)
  /** Set once more than the leading ASCII has been passed on. */
  let passed: PassedBytes | undefined
  let detection: (() => CharsetDetection) | undefined
  let chosen: { name: string; decoding: Decoding } | undefined

  /** After any ASCII has been passed on, it is too late for UTF-16 and UTF-32. */
  const agreesWithPassed = (charset: Charset): boolean =>
    passed ? passed.agreeWith(charset) : passedLength === 0 || charset.unitSize === 1

  /** For data that is not text, and where no guess agrees with what was passed on. */
  const lastResort = (): Charset => passed?.charset ?? firstNamed(hints, agreesWithPassed)

  /** The detector's choice, unless that would read the text already passed on differently. */
  function choose(bytes: Uint8Array, isLast: boolean): Choice {
    const usual = currentChoice(detector, hints)
    const choice = reviseForFallback(usual, bytes, isLast, detector, hints, settings)
    if (!choice.charset || agreesWithPassed(choice.charset)) return choice
    const charset = rankedCharsets(detector, hints).find(agreesWithPassed) ?? lastResort()
    return { charset, source: 'content', confident: false }
  }

  function settle(choice: Choice, bytes: Uint8Array, isLast: boolean): string {
    detection = once(() => describeLazily(choice, detector, hints))
    if (!choice.charset && settings.fatal) throw notTextError(detector.asciiLength())
    const charset = choice.charset ?? lastResort()
    chosen = { name: charset.name, decoding: startDecoding(charset, settings, passedLength) }
    return decodeNext(chosen.decoding, settings, bytes, isLast)
  }

  /** Decodes the first `count` bytes, each of which is a character, and holds the rest. */
  function pass(bytes: Uint8Array, count: number, charset: Charset): string {
    const decoding = startDecoding(charset, settings, passedLength)
    backlog.add(rangeOf(bytes, count, bytes.length))
    passedLength += count
    return decodeNext(decoding, settings, rangeOf(bytes, 0, count), true)
  }

  /** How many of the bytes not yet passed on read the same in whichever charset is chosen. */
  function certainLength(chunk: Uint8Array): number {
    const isHolding = received - passedLength > chunk.length
    if (passed) return isHolding ? 0 : passed.familiarLength(chunk)
    canPassAscii &&= !mayShift(chunk, hints)
    return canPassAscii ? detector.asciiLength() - passedLength : 0
  }

  function passCertain(chunk: Uint8Array): string {
    const count = certainLength(chunk)
    if (count > 0) {
      return pass(backlog.takeWith(chunk), count, passed?.charset ?? requireCharset('utf-8'))
    }
    backlog.add(chunk)
    return ''
  }

  /** Makes room when too much is held. The newest evidence waits, since more may follow it. */
  function passOldest(): string {
    const bytes = backlog.takeWith(new Uint8Array())
    if (passedLength === 0 && isUnfinishedBOM(bytes)) {
      backlog.add(bytes)
      return ''
    }
    const choice = choose(bytes, false)
    const { charset, source } = choice
    if (!charset || source !== 'content' || !areSingleBytes(bytes, charset)) {
      return settle(choice, bytes, false)
    }
    const oldest = rangeOf(bytes, 0, Math.floor(bytes.length - hints.lookahead) + 1)
    passed = (passed ?? noPassedBytes(charset)).with(oldest, charset)
    return pass(bytes, passed.familiarLength(bytes), charset)
  }

  return {
    decode(chunk, isLast) {
      if (chosen) return decodeNext(chosen.decoding, settings, chunk, isLast)
      detector.push(chunk)
      received += chunk.length
      const forbidden = settings.fatal && detector.forbidden()
      if (forbidden && detector.result().source === 'content') {
        if (isLast || received >= PRESCAN_BYTES) throw forbiddenError(forbidden)
        // A byte order mark or a declaration may yet name another charset.
        backlog.add(chunk)
        return ''
      }
      if (isLast || detector.isComplete()) {
        const bytes = backlog.takeWith(chunk)
        return settle(choose(bytes, isLast), bytes, isLast)
      }
      const text = passCertain(chunk)
      return received - passedLength < hints.lookahead ? text : text + passOldest()
    },
    charsetName: () => chosen?.name ?? null,
    detection: () => detection?.() ?? null,
  }
}

export const prepareDetecting: PrepareDetecting = (options, ownType) => {
  const hints = toCharsetHints(options, ownType)
  return (settings) => openDetectingDecoder(hints, settings)
}
