// The "detect" job, and what it shares with "-f auto".
import { type CharsetDetection, createCharsetDecoder } from 'web-encoding-polyfill/charsets'
import type { Chunks, Input } from '../io/input.js'
import { jsonLine } from '../io/json.js'
import { printable, report } from '../io/messages.js'
import { findLikelierCharset } from './charset-mismatch.js'
import { createExcerptFinder, tabulate } from './excerpts.js'
import { adviceOnMix, createMixWatcher } from './mixed-input.js'
import type { Hints } from './options.js'
import { createSample, isAscii } from './sample.js'

/** The most bytes that are held back while the evidence is thin. */
export const LOOKAHEAD = 8 * 1024 * 1024

/** What a detection rests on, in words. */
export function evidenceOf({ charset, source }: CharsetDetection, isAllAscii: boolean): string {
  if (source === 'bom') return 'by its byte order mark'
  const isPlain = isAllAscii && source === 'content' && charset === 'utf-8'
  return `by its ${source}${isPlain ? ', which is all ASCII' : ''}`
}

/** Reads only as much of a pipe as it needs. A file is read further, to see whether it is mixed. */
async function examine({ chunks, size }: Input, hints: Hints) {
  const decoder = createCharsetDecoder({ ...hints, lookahead: LOOKAHEAD })
  const sample = createSample()
  const mix = createMixWatcher(hints)
  const excerptFinder = createExcerptFinder()
  let wanted = Math.min(size, LOOKAHEAD)
  let isAllAscii = true
  for await (const chunk of chunks) {
    sample.add(chunk)
    mix.add(chunk)
    wanted -= chunk.length
    isAllAscii &&= isAscii(chunk)
    if (!decoder.detection) {
      excerptFinder.add(chunk)
      decoder.decode(chunk, { stream: true })
    }
    if (wanted > 0) continue
    if (decoder.detection && (decoder.detection.source !== 'declaration' || sample.isFull())) break
  }
  if (!decoder.detection) decoder.decode()
  const detection = decoder.detection!
  // A file that was converted often keeps its old declaration.
  const isDeclared = detection.source === 'declaration'
  const likelier = isDeclared ? findLikelierCharset(sample.bytes(), detection.charset!) : undefined
  const excerpts = detection.confident ? new Map<string, string>() : excerptFinder.find(detection)
  return { detection, excerpts, isAllAscii, likelier, mixedWith: mix.find(detection) }
}

type Findings = Awaited<ReturnType<typeof examine>>

function asText({ name }: Input, { detection, isAllAscii, likelier }: Findings): string {
  const remarks = [evidenceOf(detection, isAllAscii)]
  if (!detection.confident) remarks.push('unsure')
  if (likelier) remarks.push(`but its content looks like ${likelier}`)
  return `${printable(name)}: ${detection.charset ?? 'not text'} (${remarks.join(', ')})\n`
}

const asJson = (input: Input, { detection, excerpts, likelier, mixedWith }: Findings): string =>
  jsonLine(input, {
    charset: detection.charset,
    source: detection.source,
    confident: detection.confident,
    alternatives: detection.alternatives,
    excerpts: excerpts.size > 0 ? Object.fromEntries(excerpts) : undefined,
    looksLike: likelier,
    mixedWith,
  })

export async function* describeEncodings(
  inputs: AsyncIterable<Input>,
  hints: Hints,
  json: boolean,
): Chunks {
  for await (const input of inputs) {
    const findings = await examine(input, hints)
    const { detection, excerpts, mixedWith } = findings
    if (mixedWith) report(`${input.name}: ${adviceOnMix(mixedWith, detection.charset!)}`)
    yield Buffer.from((json ? asJson : asText)(input, findings))
    if (!json && excerpts.size > 0) {
      report(
        `${input.name}: it can be read in these ways, the likeliest first:`,
        tabulate(excerpts),
      )
    }
  }
}
