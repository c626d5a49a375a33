// The job of converting. All inputs go through one encoder, so that several files make one text.
import type { UnmappableError } from 'web-encoding-polyfill/charsets'
import { BAD_DATA, Failure } from '../io/failure.js'
import type { Chunks, Input } from '../io/input.js'
import { counted } from '../io/messages.js'
import { createOffsetFinder } from './input-offsets.js'
import { webMeaningWatcher } from './label-warnings.js'
import { codePointName, displayName } from './names.js'
import type { Conversion, Policy, ReadObserver } from './options.js'
import { openDecoder, readInput, warn } from './read.js'
import { createRepairer, originalIndex, type Repaired } from './repair.js'
import { findSubset, openEncoder } from './subsets.js'
import { canEncode } from './traits.js'

/** Counts what was replaced or dropped, and reports it for each input. */
function createLossCounter(conversion: Conversion) {
  const counts = { replaced: 0, dropped: 0 }
  return {
    /** Counts one loss, and returns the text to put in its place. */
    lose(policy: Policy, replacement: string): string {
      counts[policy === 'drop' ? 'dropped' : 'replaced']++
      return policy === 'drop' ? '' : replacement
    },
    report({ name }: Input): void {
      for (const [verb, count] of Object.entries(counts)) {
        if (count === 0) continue
        warn(conversion, `${name}: ${verb} ${counted(count, 'character')}`)
      }
      counts.replaced = counts.dropped = 0
    },
  }
}

function unmappableFailure(name: string, offset: number, to: string, codePoint: number): Failure {
  return new Failure(
    BAD_DATA,
    `${name}: offset ${offset}: ${to} has no character ${codePointName(codePoint)}. Replace it with --lossy`,
  )
}

/** Text seldom has C1 controls, so they hint at Windows. Bytes that come out as they were are safe. */
function controlWarner({ name }: Input, conversion: Conversion) {
  const { fromSubset, to } = conversion
  if (!fromSubset || fromSubset === findSubset(to.label)) return undefined
  let hasWarned = false
  return () => {
    if (hasWarned) return
    hasWarned = true
    const cause = `as in iconv, bytes 80 to 9F are controls in ${fromSubset.name}`
    warn(conversion, `${name}: ${cause}. For signs such as "€", type -f ${fromSubset.codePage}`)
  }
}

type Inputs = AsyncIterable<Input> | Iterable<Input>

async function* convertAll(inputs: Inputs, conversion: Conversion, observer: ReadObserver): Chunks {
  const { to, bom, badBytes, unmappable } = conversion
  const losses = createLossCounter(conversion)
  const handling =
    unmappable === 'drop' || unmappable === 'replace'
      ? () => losses.lose(unmappable, '?')
      : unmappable === 'stop'
        ? 'throw'
        : unmappable
  const encoder = openEncoder(to, handling, bom)
  // Where the output lacks U+FFFD, the encoder would count a bad sequence a second time.
  const replacement = canEncode('\ufffd', to.charset) ? '\ufffd' : '?'
  const mayStop = unmappable === 'stop' && !to.isUnicode
  let encodedLength = 0
  let hasBegun = false

  async function* convertInput(input: Input): Chunks {
    let fallbackBytes = 0
    const decoder = openDecoder(conversion, {
      malformed({ offset }) {
        offsets?.drop(offset)
        return losses.lose(badBytes, replacement)
      },
      onFallback: () => void fallbackBytes++,
      onAddition: controlWarner(input, conversion),
    })
    const offsets = mayStop ? createOffsetFinder(decoder, conversion) : undefined

    const repairer = conversion.repairs ? createRepairer(conversion.hints) : undefined

    function encode(parts: Repaired[]): Uint8Array {
      const text = parts.map((part) => part.text).join('')
      try {
        const bytes = encoder.encode(text, { stream: true })
        hasBegun = true
        encodedLength += text.length
        offsets?.pass(parts.reduce((sum, { original }) => sum + original.length, 0))
        return bytes
      } catch (error) {
        if (!offsets || !('index' in (error as object))) throw error
        const index = (error as UnmappableError).index - encodedLength
        const offset = offsets.find(originalIndex(parts, index))
        throw unmappableFailure(input.name, offset, to.name, text.codePointAt(index)!)
      }
    }

    function onChunk(chunk: Uint8Array): void {
      offsets?.add(chunk)
      observer.onChunk?.(chunk)
    }

    for await (const text of readInput(input, decoder, conversion, { ...observer, onChunk })) {
      offsets?.addText(text.length)
      yield encode(repairer?.repair(text) ?? [{ original: text, text }])
    }
    if (repairer) yield encode(repairer.repair())
    if (conversion.fallback) {
      const name = displayName(conversion.fallback)
      warn(conversion, `${input.name}: read ${counted(fallbackBytes, 'byte')} as ${name}`)
    }
    if (repairer) {
      warn(conversion, `${input.name}: repaired ${counted(repairer.changedLines(), 'line')}`)
    }
    losses.report(input)
  }

  try {
    for await (const input of inputs) yield* convertInput(input)
  } catch (error) {
    // The text that was converted is written whole, and properly ended, even if the rest fails.
    if (error instanceof Failure && hasBegun) yield encoder.encode()
    throw error
  }
  yield encoder.encode()
}

/** Returns a function that makes one text of some inputs. All its calls share one warning about -t. */
export function createConverter(conversion: Conversion) {
  const watch = webMeaningWatcher(conversion, (message) => warn(conversion, message))
  return async function* convert(inputs: Inputs, observer: ReadObserver = {}): Chunks {
    for await (const bytes of convertAll(inputs, conversion, observer)) {
      watch(bytes)
      yield bytes
    }
  }
}
