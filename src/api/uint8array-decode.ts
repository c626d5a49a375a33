// ES2026's FromBase64 and FromHex. Both return the bytes decoded so far together with any error,
// because `setFromBase64` and `setFromHex` write those bytes before they throw.
import { fromHex, HEX } from '../bytes/hex.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError, STRAY_BITS } from '../bytes/shared/errors.js'
import { decodeSymbols, type PaddedFormat } from '../bytes/shared/padded.js'
import { firstInvalid } from '../bytes/shared/symbols.js'
import { type Bytes, concatBytes, takeFirst } from '../support/bytes.js'

export type LastChunkHandling = 'loose' | 'strict' | 'stop-before-partial'

export interface Decoded {
  readonly read: number
  readonly bytes: Bytes
  readonly error?: SyntaxError | undefined
}

function skipWhitespace(text: string, start: number): number {
  let index = start
  while (index < text.length && '\t\n\f\r '.includes(text[index])) index++
  return index
}

/**
 * The loop of FromBase64. A "chunk" is its word for four symbols, and one must begin at `start`.
 */
function decodeChunks(
  format: PaddedFormat,
  text: string,
  start: number,
  handling: LastChunkHandling,
  maxLength: number,
): Decoded {
  const values = format.alphabet.values()
  const output = new Uint8Array(Math.min(maxLength, Math.floor(((text.length - start) * 3) / 4)))
  let read = start
  let written = 0
  let chunk = 0
  let chunkLength = 0

  const stop = (position?: number, cause?: string): Decoded => ({
    read,
    bytes: takeFirst(output, written),
    error: cause ? malformedError(format.name, position!, cause) : undefined,
  })
  const writeChunk = (end: number) => {
    const bits = chunk << (6 * (4 - chunkLength))
    for (let byte = 1; byte < chunkLength; byte++) output[written++] = bits >> (24 - 8 * byte)
    chunk = chunkLength = 0
    read = end
  }

  for (let index = start; written < maxLength; index++) {
    if (values[text.charCodeAt(index)] >= 0) {
      const remaining = maxLength - written
      if (remaining < 3 && chunkLength === remaining + 1) break
      chunk = (chunk << 6) | values[text.charCodeAt(index)]
      if (++chunkLength === 4) writeChunk(index + 1)
      continue
    }

    const next = skipWhitespace(text, index)
    if (next > index) {
      index = next - 1
      continue
    }
    if (index < text.length) {
      if (text[index] !== '=') return stop(index, INVALID_CHARACTER)
      if (chunkLength < 2) return stop(index, 'the padding comes too early')
      let end = skipWhitespace(text, index + 1)
      if (chunkLength === 2) {
        if (end === text.length && handling === 'stop-before-partial') break
        if (end === text.length) return stop(index, 'the padding should be 2 long')
        if (text[end] === '=') end = skipWhitespace(text, end + 1)
      }
      if (end < text.length) return stop(end, 'the text goes on after its padding')
      if (handling === 'strict' && chunk & (chunkLength === 2 ? 0xf : 0x3)) {
        return stop(index - 1, STRAY_BITS)
      }
    } else if (chunkLength > 0) {
      if (handling === 'stop-before-partial') break
      if (chunkLength === 1) return stop(index, CUT_SHORT)
      if (handling === 'strict') return stop(index, 'the padding is missing')
    }
    writeChunk(text.length)
    break
  }
  return stop()
}

// https://tc39.es/ecma262/#sec-frombase64
export function decodeBase64(
  format: PaddedFormat,
  text: string,
  handling: LastChunkHandling,
  maxLength: number,
): Decoded {
  // Usually only the last chunk has padding or whitespace, so the faster strict decoder is tried on
  // everything before it.
  const headEnd = 4 * (Math.min(Math.floor(text.length / 4), Math.floor(maxLength / 3)) - 1)
  const head = headEnd > 0 && decodeSymbols(format, text.slice(0, headEnd), headEnd)
  if (!head) return decodeChunks(format, text, 0, handling, maxLength)
  const { read, bytes, error } = decodeChunks(
    format,
    text,
    headEnd,
    handling,
    maxLength - head.length,
  )
  const all = concatBytes([head, bytes])
  // The bytes may be secret, so the temporary copies are zeroed.
  head.fill(0)
  bytes.fill(0)
  return { read, bytes: all, error }
}

// https://tc39.es/ecma262/#sec-fromhex
export function decodeHex(text: string, maxLength: number): Decoded {
  if (text.length % 2) {
    return {
      read: 0,
      bytes: new Uint8Array(),
      error: malformedError('hex', text.length, CUT_SHORT),
    }
  }
  const end = Math.min(text.length, 2 * maxLength)
  try {
    return { read: end, bytes: fromHex(text.slice(0, end)) }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  const position = firstInvalid(HEX, text, end)
  const read = position - (position % 2)
  return {
    read,
    bytes: fromHex(text.slice(0, read)),
    error: malformedError('hex', position, INVALID_CHARACTER),
  }
}
