import { createEncoder, TextDecoder } from 'web-encoding-polyfill/encoding'
import type { Conversion } from './arguments.js'
import { BAD_DATA, Failure, report } from './failure.js'
import type { Chunks, Input } from './input.js'
import { badSequenceCounter, offsetFinder } from './observers.js'
import { sniff, type Sniffed, unmarkedUtf16Failure } from './sniff.js'

/** Converts a chunk. Without one, it ends the stream. */
type Convert = (chunk?: Uint8Array) => Uint8Array

function strictConverter({ name, encoding }: Sniffed, to: string): Convert {
  const decoder = new TextDecoder(encoding, { fatal: true })
  const encoder = createEncoder(to)
  // UTF-8 and UTF-16 can encode every character, so there is never an unmappable one to locate.
  const offsets = to.startsWith('UTF') ? undefined : offsetFinder(encoding)
  return (chunk) => {
    const options = { stream: chunk !== undefined }
    try {
      const bytes = encoder.encode(decoder.decode(chunk, options), options)
      if (chunk) offsets?.pass(chunk)
      return bytes
    } catch (error) {
      const { offset, index } = error as { offset?: number; index?: number }
      if (offset !== undefined) {
        throw new Failure(
          BAD_DATA,
          `${name}: offset ${offset}: the bytes are not valid ${encoding}. Name the right encoding with -f, or replace them with --lossy`,
        )
      }
      if (index === undefined) throw error
      const found = offsets!.find(chunk!, index)
      const character = `U+${found.codePoint.toString(16).toUpperCase().padStart(4, '0')}`
      throw new Failure(
        BAD_DATA,
        `${name}: offset ${found.offset}: ${to} has no character ${character}. Replace it with --lossy`,
      )
    }
  }
}

function lossyConverter({ name, encoding }: Sniffed, to: string): Convert {
  let replaced = 0
  const decoder = new TextDecoder(encoding)
  const encoder = createEncoder(to, {
    unmappable() {
      replaced++
      return '?'
    },
  })
  // A bad sequence decodes as U+FFFD. Most encodings cannot encode that, so `unmappable` counts it.
  // These encodings can, and need a separate count.
  const countBadSequences = /^(UTF|gb18030)/.test(to) ? badSequenceCounter(encoding) : undefined
  return (chunk) => {
    const options = { stream: chunk !== undefined }
    const bytes = encoder.encode(decoder.decode(chunk, options), options)
    replaced += countBadSequences?.(chunk) ?? 0
    if (!chunk && replaced > 0) {
      report(`${name}: replaced ${replaced} character${replaced > 1 ? 's' : ''}`)
    }
    return bytes
  }
}

export async function* convertText(input: Input, { from, to, bom, lossy }: Conversion): Chunks {
  const source = await sniff(input, from)
  if (source.unmarkedUtf16) {
    const advice = `Read it with -f ${source.unmarkedUtf16.toLowerCase()}`
    if (!lossy) throw unmarkedUtf16Failure(source, `${advice}, or go on with --lossy`)
    report(unmarkedUtf16Failure(source, advice).message)
  }

  const convert = (lossy ? lossyConverter : strictConverter)(source, to)
  if (bom) yield createEncoder(to).encode('\ufeff')
  for await (const chunk of source.chunks) yield convert(chunk)
  yield convert()
}
