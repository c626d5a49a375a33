// Notices input that has both UTF-8 and a legacy encoding, and says what to do about it.
import * as buffer from 'node:buffer'
import { type CharsetDetection, detectCharset } from 'web-encoding-polyfill/charsets'
import { findLikelierCharset } from './charset-mismatch.js'
import { displayName } from './names.js'
import type { Hints } from './options.js'
import { isAscii } from './sample.js'
import { isSingleByte, readsAsciiLetters } from './traits.js'

// These patterns are for bytes, in strings that have one code unit for each.
/** A whole run of high bytes that has the shape of UTF-8. */
const UTF8_RUN =
  /(?<![\x80-\xff])(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+(?![\x80-\xff])/g
const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/

const CONTEXT_LENGTH = 12
const LONGEST_SNIPPET = 120
const MOST_SNIPPETS = 1024
const MOST_RUNS = 100_000

const asString = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')

const asBytes = (text: string): Buffer => Buffer.from(text, 'latin1')

const unfinishedLength = (bytes: Uint8Array): number =>
  UNFINISHED.exec(asString(bytes.subarray(-3)))?.[0].length ?? 0

/** Node has had `isUtf8` since 18.14. */
const isUtf8 = (bytes: Uint8Array): boolean =>
  buffer.isUtf8?.(bytes) ?? Buffer.from(Buffer.from(bytes).toString()).equals(bytes)

const withoutUtf8 = (bytes: Uint8Array): Buffer => asBytes(asString(bytes).replace(UTF8_RUN, ' '))

export interface MixWatcher {
  add(chunk: Uint8Array): void
  /** The single-byte charset that the input so far mixes with UTF-8, if it does. */
  find(detection: CharsetDetection): string | undefined
}

/** Keeps the first chunk that is not UTF-8, and some words that may be, for the library to judge. */
export function createMixWatcher(hints?: Hints): MixWatcher {
  const snippets = new Map<string, Buffer>()
  let legacy: Uint8Array | undefined
  let unfinished: Uint8Array = new Uint8Array()
  let hasValidChunk = false
  let runs = 0

  function keepSnippets(bytes: Uint8Array): void {
    if (snippets.size >= MOST_SNIPPETS || runs >= MOST_RUNS) return
    const text = asString(bytes)
    for (const { 0: run, index } of text.matchAll(UTF8_RUN)) {
      runs++
      const key = run.slice(0, CONTEXT_LENGTH)
      if (snippets.has(key) || snippets.size >= MOST_SNIPPETS) continue
      const before = /[\0-\x7f]*$/.exec(text.slice(Math.max(0, index - CONTEXT_LENGTH), index))![0]
      const end = index + run.length
      const after = /^[\0-\x7f]*/.exec(text.slice(end, end + CONTEXT_LENGTH))![0]
      const snippet = (before + run + after).slice(0, LONGEST_SNIPPET).replace(UNFINISHED, '')
      snippets.set(key, asBytes(`\n${snippet}`))
    }
  }

  return {
    add(chunk) {
      const all = unfinished.length > 0 ? Buffer.concat([unfinished, chunk]) : chunk
      const bytes = all.subarray(0, all.length - unfinishedLength(all))
      unfinished = all.subarray(bytes.length)
      if (!isUtf8(bytes)) legacy ??= bytes
      else if (hasValidChunk || isAscii(bytes)) return
      else hasValidChunk = true
      keepSnippets(bytes)
    },
    find({ charset, source }) {
      const isOpen = charset === 'utf-8' || (source === 'content' && !!charset)
      if (!isOpen || !legacy || snippets.size === 0 || !readsAsciiLetters(charset)) return undefined
      const contentType = 'text/plain'
      const fallback = detectCharset(withoutUtf8(legacy), { ...hints, contentType }).charset
      if (!fallback || !isSingleByte(fallback)) return undefined
      const both = Buffer.concat([legacy, ...snippets.values()])
      const isMixed = detectCharset(both, { contentType, fallback }).charset === 'utf-8'
      return isMixed ? fallback : undefined
    },
  }
}

/** `chosen` is the charset that the input was read in. */
export function adviceOnMix(legacy: string, chosen: string): string {
  const flags = `${chosen === 'utf-8' ? '' : '-f utf-8 '}--fallback ${legacy}`
  return `it seems to mix UTF-8 and ${displayName(legacy)}. Read it with ${flags}`
}

/** Bad UTF-8 is expected where there is a fallback, so only what reads it is in question. */
export function doubtFallback(sample: Uint8Array, fallback: string) {
  const whole = sample.subarray(0, sample.length - unfinishedLength(sample))
  if (isUtf8(whole)) return undefined
  const likely = findLikelierCharset(withoutUtf8(whole), fallback)
  if (!likely || likely === 'utf-8') return undefined
  const flag = isSingleByte(likely) ? '--fallback' : '-f'
  return `what is not UTF-8 looks like ${displayName(likely)}, not ${displayName(fallback)}. If so, read it with ${flag} ${likely}`
}
