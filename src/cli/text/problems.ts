// Finds each bad sequence and unmappable character of an input, with its line and column.
import type { Input } from '../io/input.js'
import { displayName } from './names.js'
import type { Conversion, ReadObserver, Target } from './options.js'
import { advance, startOfText } from './position.js'
import { nameOfReading, openDecoder, readInput } from './read.js'
import { openEncoder } from './subsets.js'
import { isEbcdic } from './traits.js'

/** `encoding` is the name to show. It is undefined for a bad byte that comes before detection is done. */
export type Problem = { line: number; column: number; encoding: string | undefined } & (
  | { kind: 'malformed'; offset: number; length: number; bytes: string | undefined }
  | { kind: 'unmappable'; codePoint: number }
)

/** Stands in the text for a bad sequence. No decoder gives a lone surrogate, but U+FFFD may be real. */
const MARKER = 0xd800
const MARKER_TEXT = String.fromCharCode(MARKER)

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** A single byte, the usual case, takes no new string. */
function spell(bytes: ArrayLike<number>): string {
  let hex = ''
  for (let at = 0; at < bytes.length; at++) hex += HEX[bytes[at]]
  return hex
}

const MAPPABLE = 1
const UNMAPPABLE = 2

export interface TargetChecker {
  /** Whether the target lacks any character of the text. */
  lacksAny(text: string): boolean
  /** Whether it lacks this character, where it follows the code point `previous`. */
  lacks(codePoint: number, previous: number): boolean
}

/** An encoder does not say where a character is, so each is tried alone, once. `watch` sees the output. */
export function createTargetChecker(to: Target, watch: (bytes: Uint8Array) => void): TargetChecker {
  const verdicts = new Uint8Array(0x110000)
  let hasLoss = false
  const encoder = openEncoder(to, () => {
    hasLoss = true
    return ''
  })
  function lacksAny(text: string): boolean {
    hasLoss = false
    watch(encoder.encode(text))
    return hasLoss
  }
  function lacksAlone(codePoint: number): boolean {
    verdicts[codePoint] ||= lacksAny(String.fromCodePoint(codePoint)) ? UNMAPPABLE : MAPPABLE
    return verdicts[codePoint] === UNMAPPABLE
  }
  return {
    lacksAny,
    // Big5-HKSCS has some marks only together with the letter before them.
    lacks: (codePoint, previous) =>
      lacksAlone(codePoint) &&
      (previous < 0x80 ||
        lacksAlone(previous) ||
        lacksAny(String.fromCodePoint(previous, codePoint))),
  }
}

/** Yields the problems of each chunk, in order. They are found as they are asked for. */
export async function* findProblems(
  input: Input,
  conversion: Conversion,
  target: TargetChecker,
  observer: ReadObserver,
): AsyncGenerator<Iterable<Problem>> {
  const options = { ...conversion, badBytes: 'replace' } as const
  // Detection can release megabytes at once, so a bad sequence that waits its turn is kept small.
  const offsets: number[] = []
  const spellings: (string | undefined)[] = []
  const decoder = openDecoder(options, {
    malformed({ offset, bytes }) {
      offsets.push(offset)
      spellings.push(bytes && spell(bytes))
      return MARKER_TEXT
    },
  })
  const position = startOfText()
  let source: { name: string; isEbcdic: boolean } | undefined
  let previous = 0

  function* problemsIn(text: string): Generator<Problem> {
    const endsLinesWithNel = !!source?.isEbcdic
    const hasProblems = target.lacksAny(text) || offsets.length > 0
    let counted = 0
    for (let at = 0, bad = 0; hasProblems && at < text.length;) {
      const codePoint = text.codePointAt(at)!
      if (codePoint === MARKER || target.lacks(codePoint, previous)) {
        advance(position, text, counted, at, endsLinesWithNel)
        counted = at
        const { line, column } = position
        if (codePoint === MARKER) {
          const bytes = spellings[bad]
          const length = bytes ? bytes.length / 2 : 1
          const encoding = source?.name
          yield { line, column, kind: 'malformed', encoding, offset: offsets[bad++], length, bytes }
        } else {
          yield { line, column, kind: 'unmappable', encoding: conversion.to.name, codePoint }
        }
      }
      previous = codePoint
      at += codePoint > 0xffff ? 2 : 1
    }
    advance(position, text, counted, text.length, endsLinesWithNel)
    if (!hasProblems && text) previous = text.charCodeAt(text.length - 1)
    offsets.length = spellings.length = 0
  }

  for await (const text of readInput(input, decoder, options, observer)) {
    if (!source && decoder.detection) {
      const fallback = options.fallback ? ` or ${displayName(options.fallback)}` : ''
      source = {
        name: nameOfReading(decoder, options) + fallback,
        isEbcdic: isEbcdic(decoder.charset!),
      }
    }
    yield problemsIn(text)
  }
}
