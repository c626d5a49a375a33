// Works out a file's encoding from its first bytes.
import { getBOMEncoding, labelToName, TextDecoder } from 'web-encoding-polyfill/encoding'
import { BAD_DATA, Failure } from './io/failure.js'
import type { Chunks, Input } from './io/input.js'

/** Enough for a byte order mark, or two UTF-16 characters. */
const SHORTEST_HEAD = 4
/** What looks like UTF-32's mark is checked against the character after it. */
const SHORTEST_UTF32_HEAD = 8
const LONGEST_SAMPLE = 4096

/** The encoding whose mark the bytes start with, if that is one of UTF-32's. */
export function utf32Mark(head: Uint8Array): string | undefined {
  const mark = Buffer.from(head.subarray(0, 4)).toString('hex')
  return mark === 'fffe0000' ? 'UTF-32LE' : mark === '0000feff' ? 'UTF-32BE' : undefined
}

const isLongEnough = (head: Uint8Array): boolean =>
  head.length >= (utf32Mark(head) ? SHORTEST_UTF32_HEAD : SHORTEST_HEAD)

/** Yields the same bytes, joining the first chunks until they are long enough or the input ends. */
async function* withLongHead(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array()
  for await (const chunk of chunks) {
    if (!head) yield chunk
    else if (isLongEnough((head = Buffer.concat([head, chunk])))) {
      yield head
      head = undefined
    }
  }
  if (head) yield head
}

/** The sample may end inside a character. */
export function isUtf8(sample: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(sample, { stream: true })
    return true
  } catch {
    return false
  }
}

/**
 * Guesses whether input without a byte order mark is UTF-16, by looking for high bytes of code
 * units that fall mostly at even or mostly at odd offsets. Latin, Greek or Cyrillic UTF-16 is often
 * valid UTF-8 too, and its high bytes read as control characters. UTF-16 in other scripts is not
 * valid UTF-8, and only its spaces and line ends have a high byte that stands out, which is zero.
 */
function guessUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, LONGEST_SAMPLE)
  const isHighByte = isUtf8(sample) ? (byte: number) => byte < 0x09 || byte === 0x0e : undefined
  const [even, odd] = [0, 1].map(
    (parity) =>
      sample.filter((byte, at) => at % 2 === parity && (isHighByte?.(byte) ?? byte === 0)).length,
  )
  const [fewer, more] = even < odd ? [even, odd] : [odd, even]
  const isLopsided = isHighByte ? more > 0.4 * sample.length && more > 4 * fewer : more > fewer
  if (!isLopsided) return undefined
  return more === odd ? 'UTF-16LE' : 'UTF-16BE'
}

export interface Sniffed extends Input {
  /** The first chunk, which `chunks` also yields. */
  readonly head: Uint8Array
  /** The name of the encoding to read it in. */
  readonly encoding: string
  /** "UTF-16LE" or "UTF-16BE", if the input is to be read as UTF-8 but looks like one of those. */
  readonly unmarkedUtf16: string | undefined
}

/** Chooses the encoding that the byte order mark names, or `fallback` if there is none. */
export async function sniff(input: Input, fallback: string): Promise<Sniffed> {
  const rest = withLongHead(input.chunks)
  const head: Uint8Array = (await rest.next()).value
  const marked = getBOMEncoding(head)

  async function* chunks() {
    try {
      yield head
      yield* rest
    } finally {
      await rest.return(undefined)
    }
  }
  return {
    ...input,
    head,
    chunks: chunks(),
    encoding: marked ? labelToName(marked)! : fallback,
    unmarkedUtf16: !marked && fallback === 'UTF-8' ? guessUtf16(head) : undefined,
  }
}

export const unmarkedUtf16Failure = ({ name, unmarkedUtf16 }: Sniffed, advice: string): Failure =>
  new Failure(
    BAD_DATA,
    `${name}: it looks like ${unmarkedUtf16} without a byte order mark, not UTF-8. ${advice}`,
  )
