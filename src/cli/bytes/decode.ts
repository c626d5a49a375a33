// The command's -d: reads text in a byte format, around white space and, with -i, other garbage.
import { createCharsetDecoder } from 'web-encoding-polyfill/charsets-lite'
import { getFormat } from 'web-encoding-polyfill/formats'
import { groupDecoder, withoutLineBreaks } from '../../bytes/shared/chunks.js'
import { BAD_DATA, Failure } from '../io/failure.js'
import { countLowControls, peek } from '../io/head.js'
import type { Chunks, Input } from '../io/input.js'
import { report } from '../io/messages.js'
import { LAYOUTS } from './layouts.js'
import { wrapperFinder } from './wrappers.js'

/** As in the loose readers, a byte order mark is not white space. */
const WHITE_SPACE = /[^\S\ufeff]+/g

/** Most text has only line breaks, and V8 finds single characters far faster than a class. */
function withoutWhiteSpace(chunk: string): string {
  const text = withoutLineBreaks(chunk)
  const isAscii = Buffer.byteLength(text) === text.length
  const mayHaveMore = !isAscii || [...' \t\v\f'].some((space) => text.includes(space))
  return mayHaveMore ? text.replace(WHITE_SPACE, '') : text
}

/** Base58 takes fewer symbols than this for a byte. */
const MOST_SYMBOLS_PER_BYTE = 2

const isMalformed = (error: unknown): error is SyntaxError & { position: number } =>
  error instanceof SyntaxError

/** As in coreutils, padded texts may follow one another, so each is decoded by itself. */
function decodeConcatenated(format: string, symbols: string) {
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
    if (isMalformed(error)) error.position += start
    throw error
  }
  return Buffer.concat(decoded)
}

/** Advice for text that holds a symbol which only a format like this one has. */
function adviceOnTwin(format: string, text: string): string | undefined {
  const { twin, symbols } = LAYOUTS[format]
  const [symbol] = (twin && text.match(`(?![${symbols}])[${LAYOUTS[twin].symbols}]`)) || []
  return symbol && `but "${symbol}" is in that of ${twin}. Try ${twin} -d`
}

function decodeWithAdvice(format: string, symbols: string) {
  try {
    return decodeConcatenated(format, symbols)
  } catch (error) {
    if (!isMalformed(error)) throw error
    const advice = adviceOnTwin(format, symbols.charAt(error.position))
    if (advice) error.message += `, ${advice}`
    throw error
  }
}

async function* textOf(chunks: Chunks): AsyncGenerator<string> {
  const decoder = createCharsetDecoder({ charset: 'utf-8' })
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true })
  yield decoder.decode()
}

/** `garbage` matches what is skipped besides white space. Too much text is a RangeError. */
function decoderOf(format: string, garbage: RegExp | undefined) {
  const { wholeLength, mostBytes = Infinity } = LAYOUTS[format]
  return groupDecoder((symbols) => decodeWithAdvice(format, symbols), {
    symbolsOf: garbage ? (text) => text.replace(garbage, '') : withoutWhiteSpace,
    wholeLength(symbols) {
      if (symbols.length > mostBytes * MOST_SYMBOLS_PER_BYTE) throw new RangeError('Too long')
      return wholeLength(symbols)
    },
  })
}

export async function* decodeBytes(input: Input, format: string, ignoresGarbage: boolean): Chunks {
  const { head, chunks } = await peek(input.chunks)
  // With -i, the zero bytes of UTF-16 are garbage like any other.
  if (!ignoresGarbage && countLowControls(head) > 0) {
    const unmarked = (await import('../text/charset-mismatch.js')).findUnmarkedUnicode(head)
    if (unmarked) {
      const advice = `Convert it first with -f ${unmarked.charset}`
      throw new Failure(BAD_DATA, `${input.name}: ${unmarked.cause}. ${advice}`)
    }
  }
  const { symbols, mostBytes } = LAYOUTS[format]
  const garbage = ignoresGarbage ? new RegExp(`[^${symbols}]+`, 'g') : undefined
  const decoder = decoderOf(format, garbage)
  const findWrapper = wrapperFinder(format)
  const failure = (offset: number, cause: string) =>
    new Failure(BAD_DATA, `${input.name}: offset ${offset}: not valid ${format}: ${cause}`)
  let ignoredCount = 0
  let advice: string | undefined

  try {
    for await (const chunk of textOf(chunks)) {
      const wrapper = findWrapper(chunk)
      if (wrapper) throw failure(wrapper.offset, wrapper.cause)
      if (garbage) {
        const ignored = withoutWhiteSpace(chunk).match(garbage)?.join('') ?? ''
        ignoredCount += [...ignored].length
        advice ??= adviceOnTwin(format, ignored)
      }
      yield decoder.write(chunk)
    }
    yield decoder.end()
  } catch (error) {
    if (error instanceof RangeError && mostBytes) {
      throw new Failure(BAD_DATA, `${input.name}: ${format} is limited to ${mostBytes} bytes`)
    }
    if (!isMalformed(error)) throw error
    throw failure(error.position, error.message.slice(error.message.indexOf(': ') + 2))
  } finally {
    // This comes before a failure too, which the missing characters may have caused.
    if (ignoredCount > 0) {
      const what = `${ignoredCount} character${ignoredCount === 1 ? '' : 's'} outside the alphabet of ${format}`
      report(`${input.name}: ignored ${what}${advice ? `, ${advice}` : ''}`)
    }
  }
}
