// Writes bytes as text, as coreutils' basenc does: padded, hex in upper case, in lines.
import { getFormat } from 'web-encoding-polyfill/formats'
import { chunkedEncoder } from '../../bytes/shared/chunks.js'
import { LAYOUTS } from './layouts.js'
import { BAD_DATA, Failure } from '../io/failure.js'
import type { Chunks, Input } from '../io/input.js'

const LINE_FEED = 0x0a

/**
 * The bytes of `text` with a line feed after every `wrap` columns. Its first line starts at
 * `column`.
 */
function wrapped(text: string, column: number, wrap: number): Uint8Array {
  const breaks = wrap && Math.floor((column + text.length) / wrap)
  const bytes = Buffer.allocUnsafe(text.length + breaks)
  bytes.write(text, breaks, 'latin1')
  for (let left = breaks, at = 0, length = wrap - column; left > 0; left--, length = wrap) {
    bytes.copyWithin(at, at + left, at + left + length)
    at += length
    bytes[at++] = LINE_FEED
  }
  return bytes
}

function encoderOf(format: string): (bytes: Uint8Array) => string {
  const { encode } = getFormat(format)
  const { paddedTo = 1, isUpperCase } = LAYOUTS[format]
  return (bytes) => {
    const text = encode(bytes)
    return isUpperCase
      ? text.toUpperCase()
      : text.padEnd(Math.ceil(text.length / paddedTo) * paddedTo, '=')
  }
}

export async function* encodeBytes(input: Input, format: string, wrap: number): Chunks {
  const { groupBytes, mostBytes = Infinity } = LAYOUTS[format]
  const encoder = chunkedEncoder(encoderOf(format), groupBytes)
  let column = 0
  const toLines = (text: string) => {
    const lines = wrapped(text, column, wrap)
    column = wrap && (column + text.length) % wrap
    return lines
  }
  let size = 0
  for await (const chunk of input.chunks) {
    size += chunk.length
    if (size > mostBytes) {
      throw new Failure(BAD_DATA, `${input.name}: ${format} is limited to ${mostBytes} bytes`)
    }
    yield toLines(encoder.write(chunk))
  }
  if (format === 'z85' && size % groupBytes !== 0) {
    const cause = `z85 needs a multiple of four bytes, not ${size}. ascii85 takes any number`
    throw new Failure(BAD_DATA, `${input.name}: ${cause}`)
  }
  yield toLines(encoder.end())
  if (column > 0) yield Uint8Array.of(LINE_FEED)
}
