// Reads one input as text, and tells the user what was chosen and what looks wrong.
import {
  type CharsetDecoder,
  createCharsetDecoder,
  findCharset,
  type InvalidDataError,
} from 'web-encoding-polyfill/charsets'
import { BAD_DATA, Failure, Skipped } from '../io/failure.js'
import { peek } from '../io/head.js'
import type { Input } from '../io/input.js'
import { report } from '../io/messages.js'
import { adviceOnBadBytes, findLikelierCharset, findUnmarkedUnicode } from './charset-mismatch.js'
import { evidenceOf, LOOKAHEAD } from './detect.js'
import { adviceOnMix, createMixWatcher, doubtFallback } from './mixed-input.js'
import { displayName } from './names.js'
import type { ReadObserver, ReadOptions } from './options.js'
import { createSample, isAscii, type Sample } from './sample.js'
import { type BadBytes, createSubsetDecoder } from './subsets.js'
import { readSample } from './traits.js'

export function warn({ silent }: ReadOptions, message: string): void {
  if (!silent) report(message)
}

const INVALID_DATA = 'ERR_ENCODING_INVALID_ENCODED_DATA'

function stopAt({ offset }: { offset: number }): never {
  throw Object.assign(new TypeError('Invalid data'), { code: INVALID_DATA, offset })
}

export interface ReadListeners {
  /** Gives the text for bad bytes. It is not called where those stop the command. */
  malformed(sequence: BadBytes): string
  /** Called for each byte that the fallback reads. */
  onFallback?(): void
  /** Called for a byte that a subset lacks and Windows has a character for. */
  onAddition?: (() => void) | undefined
}

export function openDecoder(
  { from, fromSubset, fallback, hints, badBytes }: ReadOptions,
  { malformed, onFallback, onAddition }: ReadListeners,
): CharsetDecoder {
  const onBadBytes = badBytes === 'stop' ? stopAt : malformed
  if (fromSubset) return createSubsetDecoder(fromSubset, onBadBytes, onAddition)

  /** A byte that the fallback lacks too is still bad. */
  function checkFallback({ offset, text }: { offset: number; text: string }): string {
    let checked = ''
    for (let at = 0; at < text.length; at++) {
      const isBad = text[at] === '\ufffd'
      if (!isBad) onFallback?.()
      checked += isBad ? onBadBytes({ offset: offset + at, length: 1 }) : text[at]
    }
    return checked
  }
  return createCharsetDecoder({
    ...hints,
    charset: from,
    lookahead: LOOKAHEAD,
    ...(fallback
      ? { fallback, onFallback: checkFallback }
      : badBytes === 'stop'
        ? { fatal: true }
        : { malformed }),
  })
}

/** UTF-16 without a byte order mark is often valid UTF-8, so no bad byte would give it away. */
async function checkHead(
  { name, chunks: source }: Input,
  options: ReadOptions,
  observer: ReadObserver,
) {
  const { from, badBytes } = options
  if (!from || findCharset(from) !== 'utf-8') return { chunks: source, hasWarned: false }
  const { head, chunks } = await peek(source)
  const unmarked = findUnmarkedUnicode(head)
  if (unmarked) {
    const message = `${unmarked.cause}. Read it with -f ${unmarked.charset}`
    observer.onDoubt?.({ kind: 'unmarked-unicode', message })
    if (badBytes === 'stop') {
      throw new Failure(BAD_DATA, `${name}: ${message}, or go on with --lossy`)
    }
    warn(options, `${name}: ${message}`)
  }
  return { chunks, hasWarned: !!unmarked }
}

function describeChoice(decoder: CharsetDecoder, options: ReadOptions, isAllAscii: boolean) {
  const detection = decoder.detection!
  const subset = detection.source === 'bom' ? undefined : options.fromSubset
  const choice = `reading it as ${subset?.name.toLowerCase() ?? decoder.charset}`
  if (options.from) return options.verbose ? choice : undefined
  if (!detection.charset) {
    if (options.badBytes === 'stop') return undefined
    return `it does not look like text. Reading it as ${decoder.charset}`
  }
  const doubt = ', but unsure. Check the result, or name the encoding with -f'
  return `${choice}, ${evidenceOf(detection, isAllAscii)}${detection.confident ? '' : doubt}`
}

/** The name to show for the charset that an input is being read in. */
export function nameOfReading({ detection }: CharsetDecoder, { fromSubset }: ReadOptions): string {
  const { charset, source } = detection!
  return source !== 'bom' && fromSubset ? fromSubset.name : displayName(charset!)
}

function describeBadBytes(
  decoder: CharsetDecoder,
  offset: number,
  sample: Sample,
  options: ReadOptions,
  mixedWith: string | undefined,
): string {
  const { charset, source } = decoder.detection!
  if (!charset) return 'it does not look like text. If it is, name its encoding with -f'
  const { fallback } = options
  const problem = `offset ${offset}: the bytes are not valid ${nameOfReading(decoder, options)}`
  if (fallback) {
    return `${problem} or ${displayName(fallback)}. Name another --fallback, or replace them with --lossy`
  }
  if (mixedWith) {
    return `${problem}, and ${adviceOnMix(mixedWith, charset)}, or replace them with --lossy`
  }
  // -f cannot help against a mark, which wins over it.
  const advice =
    source === 'bom'
      ? ', which its byte order mark names. Replace them with --lossy'
      : adviceOnBadBytes(sample.bytes(), charset)
  return problem + advice
}

const isInvalidData = (error: unknown): error is InvalidDataError =>
  (error as InvalidDataError).code === INVALID_DATA

/** Yields the text of each chunk, and then that of the end. */
export async function* readInput(
  input: Input,
  decoder: CharsetDecoder,
  options: ReadOptions,
  observer: ReadObserver,
): AsyncGenerator<string> {
  const tell = (message?: string) => message && warn(options, `${input.name}: ${message}`)
  const { chunks, hasWarned } = await checkHead(input, options, observer)
  const sample = createSample(options.from)
  const mayBeMixed = !options.fallback && (!options.from || findCharset(options.from) === 'utf-8')
  const mix = mayBeMixed ? createMixWatcher(options.hints) : undefined
  let isChecked = hasWarned
  let isAllAscii = true

  function announceChoice(): void {
    const detection = decoder.detection!
    if (!detection.charset) observer.onDoubt?.({ kind: 'not-text' })
    else if (!detection.confident) observer.onDoubt?.({ kind: 'unsure', detection })
    tell(describeChoice(decoder, options, isAllAscii))
  }

  function decode(chunk?: Uint8Array): string {
    const wasChosen = !!decoder.detection
    if (chunk && !wasChosen) isAllAscii &&= isAscii(chunk)
    try {
      const text = decoder.decode(chunk, { stream: !!chunk })
      // A decoder with a fallback is not fatal, and so reads anything.
      if (options.badBytes === 'stop' && decoder.detection?.charset === null) stopAt({ offset: 0 })
      observer.onText?.(text)
      return text
    } finally {
      if (!wasChosen && decoder.detection) announceChoice()
    }
  }

  function checkCharset(): void {
    if (isChecked || !decoder.detection) return
    isChecked = true
    const { charset, source } = decoder.detection
    if (source !== 'charset' && source !== 'declaration') return
    if (options.fallback) {
      if (charset === 'utf-8') return void tell(doubtFallback(sample.bytes(), options.fallback))
      // Bad bytes are expected where there is a fallback.
      if (readSample(sample.bytes(), charset!).includes('\ufffd')) return
    }
    if (mix?.find(decoder.detection)) return
    const likely = findLikelierCharset(sample.bytes(), charset!)
    if (!likely) return
    const mismatch = `it looks like ${displayName(likely)}, not ${displayName(charset!)}`
    const message = `${mismatch}. If so, read it with -f ${likely}`
    observer.onDoubt?.({ kind: 'mismatch', message, likely })
    tell(message)
  }

  const rest = chunks[Symbol.asyncIterator]()
  try {
    for (let next; !(next = await rest.next()).done;) {
      sample.add(next.value)
      mix?.add(next.value)
      observer.onChunk?.(next.value)
      yield decode(next.value)
      if (sample.isFull()) checkCharset()
    }
    yield decode()
    const mixedWith = mix?.find(decoder.detection!)
    if (!mixedWith) return
    const message = adviceOnMix(mixedWith, decoder.charset!)
    observer.onDoubt?.({ kind: 'mixed', message })
    tell(message)
  } catch (error) {
    // The observer has given its reason, and another would only distract from it.
    isChecked ||= error instanceof Skipped
    if (!isInvalidData(error)) throw error
    // No charset was chosen, because the one that the input declares has to be asked for.
    if (!decoder.detection) {
      const message = error.message.replace('in among', 'in --among')
      throw new Failure(BAD_DATA, `${input.name}: ${message} with -f`)
    }
    isChecked = true
    // More of a file makes a better guess. A pipe might keep us waiting.
    for (let next; input.size > 0 && !sample.isFull() && !(next = await rest.next()).done;) {
      sample.add(next.value)
      mix?.add(next.value)
    }
    throw new Failure(
      BAD_DATA,
      `${input.name}: ${describeBadBytes(decoder, error.offset, sample, options, mix?.find(decoder.detection))}`,
    )
  } finally {
    await rest.return?.()
    // This comes before a failure too: the wrong charset is a common cause of unmappable characters.
    checkCharset()
  }
}
