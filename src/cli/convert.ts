import type { Conversion } from './arguments.js'
import { decodersOf } from './decoders.js'
import { type Encoder, openEncoder } from './encoders.js'
import { BAD_DATA, Failure } from './io/failure.js'
import type { Chunks, Input } from './io/input.js'
import { report } from './io/messages.js'
import { badSequenceFinder, offsetFinder } from './observers.js'
import { createSample } from './sample.js'
import { findContradiction, guessByContent, isWide } from './second-opinion.js'
import { type Stretch, stretchesOf, type Warn } from './stretches.js'
import { webMeaningWatcher } from './web-meanings.js'

/** What all the inputs of one command share. */
interface Run extends Conversion {
  readonly encoder: Encoder
  readonly warn: Warn
}

/** Bad sequences that the encoder does not count. */
interface Losses {
  badSequences: number
}

async function badBytesFailure(stretch: Stretch, offset: number, sample: Uint8Array) {
  const { name, encoding, hasBOM } = stretch
  const fail = (advice: string) =>
    new Failure(BAD_DATA, `${name}: offset ${offset}: the bytes are not valid ${encoding}${advice}`)
  // -f cannot help here, since the mark wins over it.
  if (hasBOM) return fail(', which its byte order mark names. Replace them with --lossy')

  const { encoding: likely, confident } = await guessByContent(sample)
  if (!likely) return fail(', and it does not look like text. Replace them with --lossy')
  if (likely === encoding || sample.length === 0) {
    return fail('. Name the right encoding with -f, or replace them with --lossy')
  }
  return fail(
    `. It ${confident ? 'looks like' : 'may be'} ${likely}: read it with -f ${likely.toLowerCase()}, or replace them with --lossy`,
  )
}

function unmappableFailure(name: string, offset: number, to: string, codePoint: number): Failure {
  const character = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`
  return new Failure(
    BAD_DATA,
    `${name}: offset ${offset}: ${to} has no character ${character}. Replace it with --lossy`,
  )
}

function without(text: string, indexes: number[]): string {
  const starts = [0, ...indexes.map((index) => index + 1)]
  return starts.map((start, at) => text.slice(start, indexes[at])).join('')
}

/** Returns a function that converts a chunk. Without one, it ends the stretch. */
async function openConverter({ name, encoding, start, hasBOM }: Stretch, run: Run, losses: Losses) {
  const { to, badBytes, unmappable, encoder } = run
  const openDecoder = await decodersOf(encoding)
  const decoder = openDecoder({ fatal: badBytes === 'stop', ignoreBOM: !hasBOM })
  const findBad =
    badBytes === 'stop'
      ? undefined
      : badSequenceFinder(encoding, () => openDecoder({ ignoreBOM: !hasBOM }))
  // A bad sequence decodes as U+FFFD. Most encodings lack that, and so the encoder counts it.
  const isCountedByEncoder =
    badBytes === 'replace' && unmappable === 'replace' && !/^(UTF|gb18030)/.test(to.name)
  // Unicode's encodings have every character, so there is never an unmappable one to locate.
  const mayStop = unmappable === 'stop' && !to.name.startsWith('UTF')
  const offsets = mayStop ? offsetFinder(openDecoder, hasBOM) : undefined
  /** What turns the encoder's indexes into those of this stretch's decoded text. */
  let indexShift = -encoder.length

  return async (chunk?: Uint8Array): Promise<Uint8Array> => {
    const text = decoder.decode(chunk, { stream: chunk !== undefined })
    const bad = (!isCountedByEncoder && findBad?.(chunk, text)) || []
    const dropped = badBytes === 'drop' ? bad : []
    losses.badSequences += bad.length
    const textStart = encoder.length + indexShift
    try {
      const bytes = await encoder.encode(without(text, dropped))
      indexShift += dropped.length
      if (chunk) offsets?.pass(chunk)
      return bytes
    } catch (error) {
      let { index } = error as { index?: number }
      if (index === undefined) throw error
      index += indexShift
      for (const at of dropped) if (textStart + at <= index) index++
      const { offset, codePoint } = offsets!.find(chunk!, index)
      throw unmappableFailure(name, start + offset, to.name, codePoint)
    }
  }
}

async function* convertStretch(stretch: Stretch, run: Run, losses: Losses): Chunks {
  const { name, encoding, size, start } = stretch
  const convert = await openConverter(stretch, run, losses)
  const sample = createSample({ skipsAscii: !isWide(encoding) })
  let { needsCheck } = stretch

  async function check(): Promise<void> {
    needsCheck = false
    const likely = await findContradiction(sample.bytes(), encoding)
    if (!likely) return
    const advice = `If so, read it with -f ${likely.toLowerCase()}`
    run.warn(`${name}: it looks like ${likely}, not ${encoding}. ${advice}`)
  }

  const chunks = stretch.chunks[Symbol.asyncIterator]()
  try {
    for (let next; !(next = await chunks.next()).done;) {
      sample.add(next.value)
      yield await convert(next.value)
      if (needsCheck && sample.isFull()) await check()
    }
    yield await convert()
    if (needsCheck) await check()
  } catch (error) {
    const { offset } = error as { offset?: number }
    if (offset === undefined) {
      // Reading in the wrong encoding is a common cause of an unmappable character.
      if (needsCheck && error instanceof Failure) await check()
      throw error
    }
    // More of a file makes a better guess. A pipe might keep us waiting.
    for (let next; size > 0 && !sample.isFull() && !(next = await chunks.next()).done;) {
      sample.add(next.value)
    }
    throw await badBytesFailure(stretch, start + offset, sample.bytes())
  } finally {
    await chunks.return?.()
  }
}

function reportLosses(
  name: string,
  { badBytes, unmappable, warn }: Run,
  bad: number,
  lost: number,
) {
  const counts = { stop: 0, closest: 0, replace: 0, drop: 0 }
  counts[badBytes] += bad
  counts[unmappable] += lost
  for (const [verb, count] of Object.entries({ replaced: counts.replace, dropped: counts.drop })) {
    if (count > 0) warn(`${name}: ${verb} ${count} character${count > 1 ? 's' : ''}`)
  }
}

async function* convertAll(inputs: AsyncIterable<Input>, run: Run): Chunks {
  const { encoder } = run
  let owesBOM = run.bom
  for await (const input of inputs) {
    const losses = { badSequences: 0 }
    const lostBefore = encoder.lost
    for await (const stretch of stretchesOf(input, run, run.warn)) {
      if (owesBOM) yield await encoder.encode('\ufeff')
      owesBOM = false
      yield* convertStretch(stretch, run, losses)
    }
    reportLosses(input.name, run, losses.badSequences, encoder.lost - lostBefore)
  }
}

/** The text that was converted is written whole, and properly ended, even if the rest fails. */
async function* withEnding(chunks: Chunks, encoder: Encoder): Chunks {
  try {
    yield* chunks
  } catch (error) {
    if (error instanceof Failure) yield await encoder.end()
    throw error
  }
  yield await encoder.end()
}

export async function* convertText(inputs: AsyncIterable<Input>, conversion: Conversion): Chunks {
  const warn = conversion.silent ? () => {} : report
  const encoder = await openEncoder(conversion)
  const watch = webMeaningWatcher(conversion, warn)
  const converted = convertAll(inputs, { ...conversion, encoder, warn })
  for await (const bytes of withEnding(converted, encoder)) {
    watch(bytes)
    yield bytes
  }
}
