// Runs a one-shot codec over chunks, for the streams and the command. A group that a chunk leaves
// unfinished is held back until the next chunk completes it.
import { type Bytes, concatBytes } from '../../support/bytes.js'
import { replace } from '../../support/matching.js'
import { rangeOf } from '../../support/views.js'
import { relocated } from './errors.js'

export interface Chunked<Input, Output> {
  write(chunk: Input): Output
  end(): Output
}

/** `encode` gets whole groups of `groupLength` bytes, so that only the last call writes padding. */
export function chunkedEncoder(
  encode: (bytes: Uint8Array) => string,
  groupLength: number,
): Chunked<Uint8Array, string> {
  let held = new Uint8Array()
  return {
    write(chunk) {
      const bytes = held.length > 0 ? concatBytes([held, chunk]) : chunk
      const end = bytes.length - (bytes.length % groupLength)
      held = new Uint8Array(rangeOf(bytes, end, bytes.length))
      return encode(rangeOf(bytes, 0, end))
    },
    end: () => encode(held),
  }
}

const isLineBreak = (character: string): boolean => character === '\n' || character === '\r'

// On lines that end in LF, V8 runs these two patterns twice as fast as one that matches both.
const withoutLineBreaks = (text: string): string => replace(replace(text, /\n/g, ''), /\r/g, '')

/** The indexes in `chunk` of its last `count` symbols. */
function lastSymbolIndexes(chunk: string, count: number, skipsLineBreaks: boolean): number[] {
  const indexes = []
  for (let at = chunk.length - 1; at >= 0 && indexes.length < count; at--) {
    if (!skipsLineBreaks || !isLineBreak(chunk[at])) indexes.push(at)
  }
  return indexes.reverse()
}

interface TextRules {
  /** Whether CR and LF are ignored. They still count towards an error's position. */
  skipsLineBreaks: boolean
  /** Whether `decode` accepts more groups after a padded one. */
  continuesAfterPadding?: boolean
}

/** `decode` gets whole groups of `groupLength` symbols. An error's position counts from the start. */
export function chunkedDecoder(
  decode: (text: string) => Bytes,
  groupLength: number,
  { skipsLineBreaks, continuesAfterPadding }: TextRules,
): Chunked<string, Bytes> {
  let received = 0
  let held = ''
  /** Where in the stream each held character was. */
  let heldPositions: number[] = []

  function decodeChunk(chunk: string, isLast: boolean): Bytes {
    const text = held + (skipsLineBreaks ? withoutLineBreaks(chunk) : chunk)
    const positionsOfLast = (count: number) => {
      const inChunk = lastSymbolIndexes(chunk, count, skipsLineBreaks).map((at) => received + at)
      return heldPositions.slice(heldPositions.length - (count - inChunk.length)).concat(inChunk)
    }

    // Padding is valid only at the very end, so a padded group is held back until the stream ends.
    // If more text follows it, `decode` gets all of it, and throws as it would for the whole text.
    const padding = continuesAfterPadding ? -1 : text.indexOf('=')
    const plainEnd = padding < 0 ? text.length : padding
    const wholeEnd = plainEnd - (plainEnd % groupLength)
    const end = isLast || text.length - wholeEnd > groupLength ? text.length : wholeEnd
    try {
      const bytes = decode(text.slice(0, end))
      held = text.slice(end)
      heldPositions = positionsOfLast(held.length)
      received += chunk.length
      return bytes
    } catch (error) {
      throw relocated(
        error,
        (at) => positionsOfLast(text.length - at)[0] ?? received + chunk.length,
      )
    }
  }

  return { write: (chunk) => decodeChunk(chunk, false), end: () => decodeChunk('', true) }
}
