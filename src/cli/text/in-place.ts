// --in-place leaves no original to go back to, so it stops where another conversion would only warn.
import { BAD_DATA, Skipped } from '../io/failure.js'
import type { Chunks } from '../io/input.js'
import { statsOf } from '../io/links.js'
import { createExcerptFinder, tabulate } from './excerpts.js'
import type { Doubt, ReadObserver, ReadOptions } from './options.js'
import { guessByContent, readsAsciiLetters, unitSizeOf } from './traits.js'

const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/

/** Binary data may follow any amount of text, so only this much before a control is judged with it. */
const CONTEXT_LENGTH = 256

/** This judges the text and not the bytes, so that it holds for charsets that are never guessed. */
function isText(text: string): boolean {
  const { charset } = guessByContent(Buffer.from(text))
  return charset !== null && unitSizeOf(charset) === 1
}

/** What the user named is trusted, unless the file is in Unicode: then it was likely converted before. */
const outweighsName = (doubt: Doubt): boolean =>
  doubt.kind === 'mismatch'
    ? doubt.likely === 'utf-8' || unitSizeOf(doubt.likely) > 1
    : doubt.kind !== 'mixed'

const skipped = (path: string, cause: string, details?: string[]) =>
  new Skipped(BAD_DATA, `${path}: skipped, because ${cause}`, details)

function createGuard(path: string, { from }: ReadOptions): ReadObserver {
  const excerptFinder = from ? undefined : createExcerptFinder()
  const notText = () =>
    skipped(path, 'it does not look like text. If it is, convert it with -f and -o')
  let before = ''
  let latestChunk: Uint8Array = new Uint8Array()
  // Valid UTF-8 is allowed more controls, so short binary data can pass for text once it is decoded.
  const areBytesBinary = () =>
    !!from && readsAsciiLetters(from) && guessByContent(latestChunk).charset === null
  return {
    onChunk(chunk) {
      excerptFinder?.add(chunk)
      latestChunk = chunk
    },
    onText(text) {
      const control = text.search(CONTROL)
      const start = Math.max(0, before.length + control - CONTEXT_LENGTH)
      if (control >= 0 && !isText((before + text).slice(start))) throw notText()
      if (control >= 0 && before === '' && areBytesBinary()) throw notText()
      before = (text.length < CONTEXT_LENGTH ? before + text : text).slice(-CONTEXT_LENGTH)
    },
    onDoubt(doubt) {
      if (doubt.kind === 'not-text') throw notText()
      if (doubt.kind === 'unsure') {
        const readings = tabulate(excerptFinder!.find(doubt.detection))
        const advice = readings.length > 0 ? 'Name one of these with -f:' : 'Name it with -f'
        throw skipped(
          path,
          `the guess at its encoding, ${doubt.detection.charset}, is unsure. ${advice}`,
          readings,
        )
      }
      if (!from) throw skipped(path, doubt.message)
      if (outweighsName(doubt)) throw skipped(path, `${doubt.message}. If not, convert it with -o`)
    },
  }
}

function versionOf(path: string): string {
  const stats = statsOf(path)
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`
}

/** Yields the new content of the file at `path`, and throws if that should not replace it. */
export async function* convertInPlace(
  path: string,
  options: ReadOptions,
  convert: (observer: ReadObserver) => Chunks,
): Chunks {
  const version = versionOf(path)
  yield* convert(createGuard(path, options))
  if (versionOf(path) !== version) throw skipped(path, 'another program changed it meanwhile')
}
