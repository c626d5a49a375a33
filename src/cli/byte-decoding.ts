// The command's -d: reads text in a byte format, around white space and, with -i, other garbage.
import { TextDecoder } from 'web-encoding-polyfill/encoding'
import { getFormat } from 'web-encoding-polyfill/formats'
import { LAYOUTS } from './byte-formats.js'
import { wrapperFinder } from './byte-wrappers.js'
import { BAD_DATA, Failure, report } from './failure.js'
import type { Chunks, Input } from './input.js'
import { sniff, type Sniffed, unmarkedUtf16Failure } from './sniff.js'

/** As in the loose readers, a byte order mark is not white space. */
const WHITE_SPACE = /[^\S\ufeff]+/g

/** Most text has only line breaks, and V8 finds single characters far faster than a class. */
function withoutWhiteSpace(chunk: string): string {
  const text = chunk.replace(/\n/g, '').replace(/\r/g, '')
  const isAscii = Buffer.byteLength(text) === text.length
  const mayHaveMore = !isAscii || [...' \t\v\f'].some((space) => text.includes(space))
  return mayHaveMore ? text.replace(WHITE_SPACE, '') : text
}

/** Base58 takes fewer symbols than this for a byte. */
const MOST_SYMBOLS_PER_BYTE = 2

type MalformedError = SyntaxError & { position: number }

const isSymbolOf = (format: string, character: string): boolean =>
  new RegExp(`[${LAYOUTS[format].symbols}]`).test(character)

/** As in coreutils, padded texts may follow one another, so each is decoded by itself. */
function decodeConcatenated(format: string, symbols: string): Uint8Array {
  const { decode } = getFormat(format)
  if (!LAYOUTS[format].paddedTo || !symbols.includes('=')) return decode(symbols)
  const decoded = []
  let start = 0
  try {
    for (const text of symbols.split(/(?<==)(?!=)/)) {
      decoded.push(decode(text))
      start += text.length
    }
  } catch (error) {
    const malformed = error as MalformedError
    malformed.position += start
    throw malformed
  }
  return Buffer.concat(decoded)
}

/** The library's cause, and advice if the character at fault is of a format like this one. */
function causeOf({ message }: MalformedError, format: string, character = ''): string {
  const cause = message.slice(message.indexOf(': ') + 2)
  const { twin } = LAYOUTS[format]
  if (!twin || isSymbolOf(format, character) || !isSymbolOf(twin, character)) return cause
  return `${cause}, but "${character}" is in that of ${twin}. Try ${twin} -d`
}

async function* textOf({ encoding, chunks }: Sniffed): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding)
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true })
  yield decoder.decode()
}

/** Decodes whole groups as they arrive, and remembers where in the input the rest came from. */
class GroupDecoder {
  /** How many characters were skipped that are not white space. */
  garbageCount = 0
  readonly #garbage: RegExp | undefined
  #received = 0
  #held = ''
  #heldOffsets: number[] = []

  constructor(
    readonly inputName: string,
    readonly format: string,
    ignoresGarbage: boolean,
  ) {
    this.#garbage = ignoresGarbage ? new RegExp(`[^${LAYOUTS[format].symbols}]+`, 'g') : undefined
  }

  failure(offset: number, cause: string): Failure {
    return new Failure(
      BAD_DATA,
      `${this.inputName}: offset ${offset}: not valid ${this.format}: ${cause}`,
    )
  }

  #tooLong(): Failure {
    const { inputName, format } = this
    return new Failure(
      BAD_DATA,
      `${inputName}: ${format} is limited to ${LAYOUTS[format].mostBytes} bytes`,
    )
  }

  /** The offsets of the last `count` of the symbols that were held or are in `chunk`. */
  #offsetsOfLast(count: number, chunk: string): number[] {
    const skipped = this.#garbage ?? WHITE_SPACE
    const offsets = []
    for (let at = chunk.length - 1; at >= 0 && offsets.length < count; at--) {
      if (chunk[at].search(skipped) < 0) offsets.push(this.#received + at)
    }
    const held = this.#heldOffsets
    return held.slice(held.length - (count - offsets.length)).concat(offsets.reverse())
  }

  write(chunk: string, isLast = false): Uint8Array {
    const { wholeLength, mostBytes = Infinity } = LAYOUTS[this.format]
    const visible = withoutWhiteSpace(chunk)
    const kept = this.#garbage ? visible.replace(this.#garbage, '') : visible
    this.garbageCount += visible.length - kept.length
    const symbols = this.#held + kept
    if (symbols.length > mostBytes * MOST_SYMBOLS_PER_BYTE) throw this.#tooLong()
    const end = isLast ? symbols.length : wholeLength(symbols)
    try {
      const bytes = decodeConcatenated(this.format, symbols.slice(0, end))
      this.#held = symbols.slice(end)
      this.#heldOffsets = this.#offsetsOfLast(this.#held.length, chunk)
      this.#received += chunk.length
      return bytes
    } catch (error) {
      if (error instanceof RangeError && mostBytes < Infinity) throw this.#tooLong()
      if (!(error instanceof SyntaxError)) throw error
      const { position } = error as MalformedError
      const [offset = this.#received + chunk.length] = this.#offsetsOfLast(
        symbols.length - position,
        chunk,
      )
      throw this.failure(offset, causeOf(error as MalformedError, this.format, symbols[position]))
    }
  }
}

export async function* decodeBytes(input: Input, format: string, ignoresGarbage: boolean): Chunks {
  const source = await sniff(input, 'UTF-8')
  // With -i, the zero bytes of UTF-16 are garbage like any other.
  if (source.unmarkedUtf16 && !ignoresGarbage) {
    throw unmarkedUtf16Failure(
      source,
      `Convert it first with -f ${source.unmarkedUtf16.toLowerCase()}`,
    )
  }
  const decoder = new GroupDecoder(input.name, format, ignoresGarbage)
  const findWrapper = wrapperFinder(format)
  for await (const chunk of textOf(source)) {
    const wrapper = findWrapper(chunk)
    if (wrapper) throw decoder.failure(wrapper.offset, wrapper.cause)
    yield decoder.write(chunk)
  }
  yield decoder.write('', true)
  const count = decoder.garbageCount
  if (count > 0) {
    report(
      `${input.name}: ignored ${count} character${count === 1 ? '' : 's'} outside the alphabet of ${format}`,
    )
  }
}
