// Runs a one-shot codec over chunks, for the streams and the command. A group that a chunk leaves
// unfinished is held back until the next chunk completes it.
import { type Bytes, concatBytes } from '../../support/bytes.js'
import { rangeOf } from '../../support/views.js'
import { relocated } from './errors.js'
import { removeAll } from './remove.js'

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

export interface TextRules {
  /** Removes the characters that are skipped. They still count towards an error's position. */
  symbolsOf(text: string): string
  /** How many of `symbols` can be decoded before more of them arrive. */
  wholeLength(symbols: string): number
}

/** `decode` gets whole groups of symbols. An error's position counts from the start of the stream. */
export function groupDecoder(
  decode: (symbols: string) => Bytes,
  { symbolsOf, wholeLength }: TextRules,
): Chunked<string, Bytes> {
  let received = 0
  let held = ''
  /** Where in the stream each held symbol was. */
  let heldPositions: number[] = []

  /** The positions of the last `count` of the symbols that are held or are in `chunk`. */
  function positionsOfLast(count: number, chunk: string): number[] {
    const positions = []
    for (let at = chunk.length - 1; at >= 0 && positions.length < count; at--) {
      if (symbolsOf(chunk[at]) !== '') positions.push(received + at)
    }
    const firstHeld = heldPositions.length - (count - positions.length)
    return heldPositions.slice(firstHeld).concat(positions.reverse())
  }

  /** The first of `positionsOfLast`, without a list as long as the chunk. */
  function positionFromEnd(count: number, chunk: string): number {
    if (count <= 0) return received + chunk.length
    let left = count
    for (let at = chunk.length - 1; at >= 0; at--) {
      if (symbolsOf(chunk[at]) !== '' && --left === 0) return received + at
    }
    return heldPositions[heldPositions.length - left]
  }

  function decodeChunk(chunk: string, isLast: boolean): Bytes {
    const symbols = held + symbolsOf(chunk)
    const end = isLast ? symbols.length : wholeLength(symbols)
    try {
      const bytes = decode(symbols.slice(0, end))
      held = symbols.slice(end)
      heldPositions = positionsOfLast(held.length, chunk)
      received += chunk.length
      return bytes
    } catch (error) {
      throw relocated(error, (at) => positionFromEnd(symbols.length - at, chunk))
    }
  }

  return { write: (chunk) => decodeChunk(chunk, false), end: () => decodeChunk('', true) }
}

// On lines that end in LF, V8 runs these two patterns twice as fast as one that matches both.
export const withoutLineBreaks = (text: string): string => removeAll(removeAll(text, /\n/g), /\r/g)

/** A `groupDecoder` for the streams, whose groups have one length and whose padding ends the text. */
export const chunkedDecoder = (
  decode: (text: string) => Bytes,
  groupLength: number,
  { skipsLineBreaks }: { skipsLineBreaks: boolean },
): Chunked<string, Bytes> =>
  groupDecoder(decode, {
    symbolsOf: skipsLineBreaks ? withoutLineBreaks : (text) => text,
    // A padded group is held back until the stream ends. If more text follows it, `decode` gets all
    // of it, and throws as it would for the whole text.
    wholeLength(symbols) {
      const padding = symbols.indexOf('=')
      const plainEnd = padding < 0 ? symbols.length : padding
      const wholeEnd = plainEnd - (plainEnd % groupLength)
      return symbols.length - wholeEnd > groupLength ? symbols.length : wholeEnd
    },
  })
