// https://www.rfc-editor.org/rfc/rfc4648#section-8
import { fastHex } from '#backend/hex'
import type { Bytes } from '../support/bytes.js'
import { assertFitsInString } from '../support/string-limit.js'
import { defineAlphabet } from './shared/alphabet.js'
import { assertString, toBytes } from './shared/arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError } from './shared/errors.js'
import { type Format, type Formatted, inFormat } from './shared/format.js'
import { firstInvalid, symbolWriter } from './shared/symbols.js'

export const HEX = /* @__PURE__ */ defineAlphabet('0123456789abcdef', '0123456789ABCDEF')

const fast = /* @__PURE__ */ fastHex(HEX)

const writeSymbols = /* @__PURE__ */ symbolWriter(HEX, (bytes, start, end, pairs, output) => {
  for (let at = start; at < end; at++) output[at - start] = pairs[bytes[at]]
})

function readSymbols(text: string): Bytes | undefined {
  const values = HEX.values()
  const length = text.length / 2
  const bytes = new Uint8Array(length)
  for (let written = 0, read = 0; written < length; written++, read += 2) {
    const byte = (values[text.charCodeAt(read)] << 4) | values[text.charCodeAt(read + 1)]
    if (byte < 0) return void bytes.fill(0)
    bytes[written] = byte
  }
  return bytes
}

/**
 * Writes bytes as hex, in lower case.
 *
 * @example
 * toHex(Uint8Array.of(0xfb, 0xff)) // => 'fbff'
 */
export function toHex(bytes: Uint8Array): string {
  const input = toBytes(bytes)
  assertFitsInString(input.length * 2)
  return fast.encode?.(input) ?? writeSymbols(input)
}

/**
 * Reads hex in any letter case. Anything else, or an odd length, is a SyntaxError.
 *
 * @example
 * fromHex('FBff') // => Uint8Array.of(0xfb, 0xff)
 */
export function fromHex<F extends Format = 'uint8'>(text: string, format?: F): Formatted<F> {
  assertString(text)
  const { length } = text
  const bytes = length % 2 === 0 && (fast.decode?.(text, length) ?? readSymbols(text))
  if (bytes) return inFormat(bytes, format)
  const position = firstInvalid(HEX, text, length)
  throw malformedError('hex', position, position < length ? INVALID_CHARACTER : CUT_SHORT)
}
