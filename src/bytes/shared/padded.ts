// What base32 and base64 share: groups, padding and validation. The checks are made here, so that a
// fast path need not repeat them. Options that are no object have none of our properties, and so are
// ignored: `arrays.map(toBase64)` passes an index there.
import type { Alphabet, FastRadix } from '../../backends/contract.js'
import type { Bytes } from '../../support/bytes.js'
import { assertFitsInString } from '../../support/string-limit.js'
import { assertString, toBytes } from './arguments.js'
import { CUT_SHORT, INVALID_CHARACTER, malformedError, STRAY_BITS } from './errors.js'
import {
  type Format,
  formatOption,
  type FormatOptions,
  type Formatted,
  inFormat,
} from './format.js'
import { firstInvalid } from './symbols.js'

export interface EncodeOptions {
  /** Whether to fill the last group with "=". */
  padding?: boolean | undefined
}

/** Whether the last group must be filled with "=", must not be, or may be either. */
export type PaddingMode = boolean | 'both'

export interface DecodeOptions<F extends Format = Format> extends FormatOptions<F> {
  /** Whether the last group must be filled with "=", must not be, or may be either. */
  padding?: PaddingMode | undefined
}

export interface PaddedFormat {
  readonly name: string
  readonly alphabet: Alphabet
  /** The fewest symbols that make whole bytes. It must be a power of two. */
  readonly groupLength: number
  readonly fast: FastRadix
  writeSymbols(bytes: Uint8Array): string
  /** Decodes the whole groups up to `end`. Returns false if one holds an invalid character. */
  readGroups(text: string, end: number, values: Int8Array, bytes: Uint8Array): boolean
}

const PADDING = '======='

const missingFromGroup = (count: number, groupLength: number): number => -count & (groupLength - 1)

export function encodePadded(
  format: PaddedFormat,
  value: unknown,
  options: EncodeOptions | null | undefined,
  byDefault: boolean,
): string {
  const bytes = toBytes(value)
  const padding = options?.padding ?? byDefault

  const count = Math.ceil((bytes.length * 8) / format.alphabet.bits)
  const length = padding ? count + missingFromGroup(count, format.groupLength) : count
  assertFitsInString(length)
  const text = format.fast.encode?.(bytes) ?? format.writeSymbols(bytes)
  if (length === text.length) return text
  return length > text.length
    ? text + PADDING.slice(0, length - text.length)
    : text.slice(0, length)
}

function readSymbols(format: PaddedFormat, text: string, end: number): Bytes | undefined {
  const { bits } = format.alphabet
  const bytes = new Uint8Array(((end * bits) / 8) | 0)
  const values = format.alphabet.values()
  let read = end & -format.groupLength
  let isValid = format.readGroups(text, read, values, bytes)

  let written = (read * bits) / 8
  for (let held = 0, heldBits = 0; isValid && read < end; read++) {
    const value = values[text.charCodeAt(read)]
    isValid = value >= 0
    held = (held << bits) | value
    heldBits += bits
    if (heldBits >= 8) bytes[written++] = held >> (heldBits -= 8)
  }
  return isValid ? bytes : void bytes.fill(0)
}

/**
 * Decodes the first `end` characters, or returns undefined if one of them is invalid. It ignores
 * stray bits, which are the last symbol's bits that belong to no byte. The caller must have checked
 * that the symbols do not end in the middle of a byte, and that only correct padding follows.
 */
export const decodeSymbols = (format: PaddedFormat, text: string, end: number): Bytes | undefined =>
  format.fast.decode?.(text, end) ?? readSymbols(format, text, end)

/** What is wrong with the way that the text ends, if anything. Its padding starts at `end`. */
function faultAtEnd(
  { alphabet, groupLength }: PaddedFormat,
  text: string,
  end: number,
  padding: PaddingMode,
): string | undefined {
  const spareBits = (end * alphabet.bits) & 7
  if (spareBits >= alphabet.bits) return CUT_SHORT
  const found = text.length - end
  const needed = missingFromGroup(end, groupLength)
  if (found > 0 && padding === false) return 'padding is not allowed'
  if (found !== needed && (found > 0 || padding === true)) {
    return `the padding should be ${needed} long`
  }
  if (spareBits === 0) return undefined
  return alphabet.values()[text.charCodeAt(end - 1)] & ((1 << spareBits) - 1)
    ? STRAY_BITS
    : undefined
}

export function decodePadded<F extends Format>(
  format: PaddedFormat,
  text: unknown,
  options: DecodeOptions<F> | null | undefined,
  byDefault: PaddingMode,
): Formatted<F> {
  assertString(text)
  const padding = options?.padding ?? byDefault
  if (typeof padding !== 'boolean' && padding !== 'both') {
    throw new TypeError('The padding must be true, false or "both"')
  }

  let end = text.length
  while (end > 0 && text[end - 1] === '=') end--
  const fault = faultAtEnd(format, text, end, padding)
  const bytes = !fault && decodeSymbols(format, text, end)
  if (bytes) return inFormat(bytes, formatOption(options))

  const position = firstInvalid(format.alphabet, text, end)
  if (position < end || !fault) throw malformedError(format.name, position, INVALID_CHARACTER)
  throw malformedError(format.name, fault === STRAY_BITS ? end - 1 : end, fault)
}
