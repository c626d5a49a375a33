// Chooses the encoding in which to read an input.
import { getBOMEncoding } from 'web-encoding-polyfill/encoding'
import type { Conversion } from './arguments.js'
import { BAD_DATA, Failure } from './io/failure.js'
import type { Chunks, Input } from './io/input.js'
import { guessByContent, isWide } from './second-opinion.js'
import { isUtf8, sniff, type Sniffed, unmarkedUtf16Failure, utf32Mark } from './sniff.js'

/** A part of an input that is read in one encoding. Only "-f auto" makes more than one. */
export interface Stretch extends Input {
  readonly encoding: string
  /** The offset of its first byte. */
  readonly start: number
  readonly hasBOM: boolean
  /** Whether its content should be checked against the encoding. */
  readonly needsCheck: boolean
}

export type Warn = (message: string) => void

const HEAD_BYTES_CHECKED = 4096

/** Whether most groups of four bytes are code points. An unfinished group counts against that. */
function isMostlyUtf32(head: Uint8Array, isLittleEndian: boolean): boolean {
  const length = Math.min(head.length, HEAD_BYTES_CHECKED)
  const view = new DataView(head.buffer, head.byteOffset, length)
  let valid = 0
  for (let at = 0; at + 4 <= length; at += 4) {
    if (view.getUint32(at, isLittleEndian) <= 0x10ffff) valid++
  }
  return 2 * valid > Math.ceil(length / 4)
}

/** UTF-32LE's mark is also UTF-16LE's mark and a NUL, so what follows it decides. */
function markedUtf32(head: Uint8Array): string | undefined {
  const marked = utf32Mark(head)
  return marked && isMostlyUtf32(head, marked === 'UTF-32LE') ? marked : undefined
}

/**
 * Names the encoding of input that has the pattern of UTF-16 without a byte order mark. UTF-32 has
 * it too. So can other data, but that is not valid UTF-8, and stops at its first bad byte.
 */
async function unmarkedWideEncoding({ head, unmarkedUtf16 }: Sniffed) {
  const { encoding } = await guessByContent(head)
  if (encoding?.startsWith('UTF-32')) return encoding
  if (isUtf8(head.subarray(0, HEAD_BYTES_CHECKED))) return unmarkedUtf16
  return encoding && isWide(encoding) ? encoding : undefined
}

async function toldStretch(input: Input, { from, badBytes }: Conversion, warn: Warn) {
  const source = await sniff(input, from)
  const { head } = source
  const utf32 = markedUtf32(head)
  const hasBOM = !!(utf32 ?? getBOMEncoding(head))
  let encoding = utf32 ?? source.encoding
  if (encoding === 'UTF-32') {
    encoding += isMostlyUtf32(head, false) && !isMostlyUtf32(head, true) ? 'BE' : 'LE'
  }

  const wide = source.unmarkedUtf16 && !utf32 ? await unmarkedWideEncoding(source) : undefined
  if (wide) {
    const failure = (advice: string) =>
      unmarkedUtf16Failure({ ...source, unmarkedUtf16: wide }, advice)
    const advice = `Read it with -f ${wide.toLowerCase()}`
    if (badBytes === 'stop') throw failure(`${advice}, or go on with --lossy`)
    warn(failure(advice).message)
  }
  return { ...source, encoding, start: 0, hasBOM, needsCheck: !hasBOM && !wide }
}

async function* detectedStretches(input: Input, { badBytes }: Conversion, warn: Warn) {
  const { startDetecting } = await import('./auto.js')
  const rest = input.chunks[Symbol.asyncIterator]()
  const detecting = startDetecting(rest)
  const ascii = { encoding: 'UTF-8', start: 0, hasBOM: false, needsCheck: false }
  yield { ...input, ...ascii, chunks: detecting.leadingAscii }

  const { encoding, source, confident, evidence, start, held } = detecting.finding()
  if (encoding) {
    const doubt = confident ? '' : ', but unsure. Check the result, or name the encoding with -f'
    warn(`${input.name}: reading it as ${encoding.toLowerCase()}, ${evidence}${doubt}`)
  } else {
    const cause = `${input.name}: it does not look like text`
    if (badBytes === 'stop') {
      throw new Failure(BAD_DATA, `${cause}. If it is, name its encoding with -f`)
    }
    warn(`${cause}. Reading it as utf-8`)
  }

  async function* chunks(): Chunks {
    while (held.length > 0) yield held.shift()!
    yield* { [Symbol.asyncIterator]: () => rest }
  }
  yield {
    ...input,
    chunks: chunks(),
    encoding: encoding ?? 'UTF-8',
    start,
    hasBOM: source === 'bom',
    needsCheck: source === 'declaration',
  }
}

/** Each stretch must be read to its end before the next is asked for. */
export async function* stretchesOf(
  input: Input,
  conversion: Conversion,
  warn: Warn,
): AsyncGenerator<Stretch> {
  if (conversion.from === 'auto') return yield* detectedStretches(input, conversion, warn)
  const stretch = await toldStretch(input, conversion, warn)
  if (conversion.verbose) warn(`${input.name}: reading it as ${stretch.encoding.toLowerCase()}`)
  yield stretch
}
