// base64, base32 and hex as coreutils' basenc writes them: padded, hex in upper case, in lines.
import { fromBase32, toBase32 } from 'web-encoding-polyfill/base32'
import { fromBase64, fromBase64url, toBase64, toBase64url } from 'web-encoding-polyfill/base64'
import { TextDecoder } from 'web-encoding-polyfill/encoding'
import { fromHex, toHex } from 'web-encoding-polyfill/hex'
import { chunkedDecoder, chunkedEncoder } from '../bytes/shared/chunks.js'
import { BAD_DATA, Failure } from './failure.js'
import type { Chunks, Input } from './input.js'
import { sniff, unmarkedUtf16Failure } from './sniff.js'

interface ByteFormat {
  encode(bytes: Uint8Array): string
  decode(text: string): Uint8Array<ArrayBuffer>
}

export const BYTE_FORMATS: Record<string, ByteFormat> = {
  base64: { encode: toBase64, decode: fromBase64 },
  base64url: {
    encode: (bytes) => toBase64url(bytes, { padding: true }),
    decode: (text) => fromBase64url(text, { padding: 'both' }),
  },
  base32: { encode: (bytes) => toBase32(bytes, { padding: true }), decode: fromBase32 },
  hex: { encode: (bytes) => toHex(bytes).toUpperCase(), decode: fromHex },
}

/**
 * These lengths are a whole number of groups in every format, so a piece cut there needs no
 * padding.
 */
const GROUP_BYTES = 15
const GROUP_SYMBOLS = 8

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

export async function* encodeBytes(input: Input, format: string, wrap: number): Chunks {
  const encoder = chunkedEncoder(BYTE_FORMATS[format].encode, GROUP_BYTES)
  let column = 0
  const toLines = (text: string) => {
    const lines = wrapped(text, column, wrap)
    column = wrap && (column + text.length) % wrap
    return lines
  }
  for await (const chunk of input.chunks) yield toLines(encoder.write(chunk))
  yield toLines(encoder.end())
  if (column > 0) yield Uint8Array.of(LINE_FEED)
}

type MalformedError = SyntaxError & { position: number }

/** As in coreutils, padded texts may follow one another, so each is decoded by itself. */
function decodeConcatenated({ decode }: ByteFormat, symbols: string): Uint8Array<ArrayBuffer> {
  if (!symbols.includes('=')) return decode(symbols)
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

export async function* decodeBytes(input: Input, format: string): Chunks {
  const source = await sniff(input, 'UTF-8')
  if (source.unmarkedUtf16) {
    throw unmarkedUtf16Failure(
      source,
      `Convert it first with -f ${source.unmarkedUtf16.toLowerCase()}`,
    )
  }
  const textDecoder = new TextDecoder(source.encoding)
  const decoder = chunkedDecoder(
    (symbols) => decodeConcatenated(BYTE_FORMATS[format], symbols),
    GROUP_SYMBOLS,
    { skipsLineBreaks: true, continuesAfterPadding: true },
  )
  try {
    for await (const chunk of source.chunks) {
      yield decoder.write(textDecoder.decode(chunk, { stream: true }))
    }
    yield decoder.write(textDecoder.decode())
    yield decoder.end()
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const { message, position } = error as MalformedError
    throw new Failure(
      BAD_DATA,
      `${input.name}: offset ${position}: not valid ${format}:${message.split(':')[1]}`,
    )
  }
}
