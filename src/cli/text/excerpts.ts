// Shows how the likely charsets would read an input, at the places where they disagree.
import { type CharsetDetection, decodeText } from 'web-encoding-polyfill/charsets'
import { hasNulOrEscape, isAscii } from './sample.js'

const CONTEXT_BYTES = 256
const CHARACTERS_BEFORE = 12
const CHARACTERS_AFTER = 20

const LINE_FEED = Uint8Array.of(0x0a)

/** The end of `bytes`, from a byte that is not part of a longer character, if there is one. */
function lastWords(bytes: Uint8Array): Uint8Array {
  const end = bytes.subarray(-CONTEXT_BYTES)
  return end.subarray(
    Math.max(
      0,
      end.findIndex((byte) => byte <= 0x20),
    ),
  )
}

function firstDifference(text: string, other: string): number {
  let at = 0
  while (at < text.length && text[at] === other[at]) at++
  return at
}

/** The range of a few words around `place`, within its line. */
function wordsAround(text: string, place: number): [start: number, end: number] {
  const from = Math.max(0, place - CHARACTERS_BEFORE)
  const to = place + 1 + CHARACTERS_AFTER
  let before = /[^\r\n]*$/.exec(text.slice(from, place))![0]
  let after = /^[^\r\n]*/.exec(text.slice(place + 1, to))![0]
  // Where the line goes on, leave out the word that was cut, or else any half of a surrogate pair.
  if (from > 0 && before.length === CHARACTERS_BEFORE) {
    before = before.replace(/^\S*\s|^[\udc00-\udfff]/, '')
  }
  if (to < text.length && after.length === CHARACTERS_AFTER) {
    after = after.replace(/\s\S*$|[\ud800-\udbff]$/, '')
  }
  return [place - before.length, place + 1 + after.length]
}

/** Enough of `text` to tell it from each of the others. */
function excerptOf(text: string, others: string[]): string {
  const places = others
    .filter((other) => other !== text)
    .map((other) => firstDifference(text, other))
    .sort((a, b) => a - b)
  const parts: string[] = []
  let shown = 0
  for (const place of places) {
    if (place < shown) continue
    const [start, end] = wordsAround(text, place)
    parts.push(text.slice(Math.max(start, shown), end))
    shown = end
  }
  return parts
    .map((part) => part.replace(/^[ \t]+|[ \t]+$/g, '').replaceAll('\t', ' '))
    .join(' ... ')
}

export interface ExcerptFinder {
  add(chunk: Uint8Array): void
  /** An excerpt for the chosen charset, and then one for each alternative. Empty if there is none. */
  find(detection: CharsetDetection): Map<string, string>
}

/**
 * Two charsets may agree on all but one byte, which may come late. So this keeps each chunk that
 * brings a new byte, and there cannot be many of those.
 */
export function createExcerptFinder(): ExcerptFinder {
  const isSeen = new Uint8Array(256).fill(1, 0x20, 0x7f)
  const kept: Uint8Array[] = []
  /** The end of what has been left out since the last bytes that were kept. */
  let skipped: Uint8Array = new Uint8Array()
  let skippedLength = 0
  let contextWanted = CONTEXT_BYTES

  function hasNewByte(chunk: Uint8Array): boolean {
    if (isAscii(chunk) && !hasNulOrEscape(chunk)) return false
    let isNew = false
    for (let at = 0; at < chunk.length; at++) {
      if (isSeen[chunk[at]]) continue
      isSeen[chunk[at]] = 1
      isNew = true
    }
    return isNew
  }

  return {
    add(chunk) {
      const isNew = hasNewByte(chunk)
      if (!isNew && contextWanted <= 0) {
        skipped = Buffer.concat([skipped, chunk.subarray(-CONTEXT_BYTES)]).subarray(-CONTEXT_BYTES)
        skippedLength += chunk.length
        return
      }
      if (skippedLength > skipped.length) kept.push(LINE_FEED, lastWords(skipped))
      else kept.push(skipped)
      kept.push(chunk)
      skipped = new Uint8Array()
      skippedLength = 0
      contextWanted = isNew ? CONTEXT_BYTES : contextWanted - chunk.length
    },
    find({ charset, alternatives }) {
      if (!charset || alternatives.length === 0) return new Map()
      const bytes = Buffer.concat(kept)
      const names = [charset, ...alternatives]
      const texts = names.map((name) => decodeText(bytes, { charset: name, bom: 'keep' }))
      return new Map(names.map((name, at) => [name, excerptOf(texts[at], texts)]))
    },
  }
}

/** A line for each charset and its excerpt. */
export function tabulate(excerpts: Map<string, string>): string[] {
  const width = Math.max(...Array.from(excerpts.keys(), (name) => name.length))
  return Array.from(excerpts, ([name, excerpt]) => `${name.padEnd(width)}  ${excerpt}`)
}
