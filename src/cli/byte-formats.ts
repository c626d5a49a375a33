// base64, base32 and hex as coreutils' basenc writes them: padded, hex in upper case, in lines.
import { fromBase32, toBase32 } from 'web-encoding-polyfill/base32'
import { fromBase64, fromBase64url, toBase64, toBase64url } from 'web-encoding-polyfill/base64'
import { TextDecoder } from 'web-encoding-polyfill/encoding'
import { fromHex, toHex } from 'web-encoding-polyfill/hex'
import { BAD_DATA, Failure } from './failure.js'
import type { Chunks, Input } from './input.js'
import { sniff, unmarkedUtf16Failure } from './sniff.js'

interface ByteFormat {
  encode(bytes: Uint8Array): string
  decode(text: string): Uint8Array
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

/** Whole groups in each of the formats. */
const GROUP_BYTES = 15
const GROUP_SYMBOLS = 8

const LINE_FEED = 0x0a

/** `text` with a line feed after every `wrap` columns, where it starts at `column`. */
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
  let held = new Uint8Array()
  let column = 0
  const write = (bytes: Uint8Array) => {
    const text = BYTE_FORMATS[format].encode(bytes)
    const lines = wrapped(text, column, wrap)
    column = wrap && (column + text.length) % wrap
    return lines
  }
  for await (const chunk of input.chunks) {
    const bytes = Buffer.concat([held, chunk])
    const end = bytes.length - (bytes.length % GROUP_BYTES)
    held = bytes.subarray(end)
    yield write(bytes.subarray(0, end))
  }
  yield write(held)
  if (column > 0) yield Uint8Array.of(LINE_FEED)
}

const isLineBreak = (character: string): boolean => character === '\n' || character === '\r'

/** The index in `lines` of the symbol that is `count` from its end. */
function indexFromEnd(lines: string, count: number): number {
  let at = lines.length
  for (let left = count; left > 0;) if (!isLineBreak(lines[--at])) left--
  return at
}

export async function* decodeBytes(input: Input, format: string): Chunks {
  const source = await sniff(input, 'UTF-8')
  if (source.unmarkedUtf16) {
    throw unmarkedUtf16Failure(
      source,
      `Convert it first with -f ${source.unmarkedUtf16.toLowerCase()}`,
    )
  }
  const decoder = new TextDecoder(source.encoding)
  let held = ''
  let position = 0

  function read(chunk?: Uint8Array): Uint8Array {
    const lines = held + decoder.decode(chunk, { stream: chunk !== undefined })
    const symbols = lines.replaceAll('\n', '').replaceAll('\r', '')
    const end = symbols.length - (chunk ? symbols.length % GROUP_SYMBOLS : 0)
    // As in coreutils, padded texts may follow one another.
    const pieces = symbols.includes('=')
      ? symbols.slice(0, end).split(/(?<==)(?!=)/)
      : [symbols.slice(0, end)]
    let left = symbols.length
    const decoded = pieces.map((piece) => {
      try {
        const bytes = BYTE_FORMATS[format].decode(piece)
        left -= piece.length
        return bytes
      } catch (error) {
        const { message, position: inPiece } = error as SyntaxError & { position: number }
        const offset = position + indexFromEnd(lines, left - inPiece)
        throw new Failure(
          BAD_DATA,
          `${input.name}: offset ${offset}: not valid ${format}:${message.split(':')[1]}`,
        )
      }
    })
    const heldFrom = indexFromEnd(lines, left)
    position += heldFrom
    held = lines.slice(heldFrom)
    return decoded.length === 1 ? decoded[0] : Buffer.concat(decoded)
  }

  for await (const chunk of source.chunks) yield read(chunk)
  yield read()
}
