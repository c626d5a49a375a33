import { latin1ToString } from '#backend/strings'
import { toBytes } from '../bytes/shared/arguments.js'
import { decodeWhole } from '../bytes/shared/unicode.js'
import type { Decoder, Encoder } from '../encodings/driver/contract.js'
import { getEncoding } from '../encodings/indexes/labels.js'
import { singleByteTable } from '../encodings/indexes/single-byte.js'
import { singleByteEncoder } from '../encodings/single-byte-encoder.js'
import { singleByteDecoder } from '../encodings/single-byte.js'
import type { Bytes } from '../support/bytes.js'
import { assertFitsInString } from '../support/string-limit.js'
import { findDecoder } from './find-decoder.js'
import {
  assertLoose,
  strictEncoder,
  type StrictEncoderOptions,
  unknownNameError,
} from './strict-codecs.js'

interface SingleByteCodec {
  readonly decoder: Decoder
  readonly encoder: Encoder
}

/**
 * To the Standard, these are labels of Windows code pages. ISO's own encodings differ from those
 * only in having control characters from 80 to 9F.
 */
const ISO_NAMES = ['iso-8859-1', 'iso-8859-9', 'iso-8859-11']

function createCodec(name: string): SingleByteCodec {
  const isIso = ISO_NAMES.includes(name)
  const id = typeof name === 'string' && getEncoding(name)?.id
  const table = id && (isIso || id === name) && singleByteTable(id)
  if (!table) throw unknownNameError(name, 'single-byte')
  if (!isIso) return { decoder: findDecoder(name)!, encoder: singleByteEncoder(table) }

  for (let byte = 0x80; byte < 0xa0; byte++) table[byte] = byte
  // An engine's own decoder takes this name for the Windows code page. The probes then refuse it,
  // because they try byte 80.
  return { decoder: singleByteDecoder(name, table), encoder: singleByteEncoder(table) }
}

const codecs = /* @__PURE__ */ new Map<string, SingleByteCodec>()

function requireCodec(name: string): SingleByteCodec {
  let codec = codecs.get(name)
  if (!codec) codecs.set(name, (codec = createCodec(name)))
  return codec
}

/**
 * A function that decodes a single-byte encoding, given by its name in lower case. A byte without a
 * character is a TypeError, or U+FFFD if `loose`. `iso-8859-1`, `-9` and `-11` mean ISO's encodings
 * here, and not the Windows code pages that they mean to `TextDecoder`.
 *
 * @example
 * createSinglebyteDecoder('iso-8859-9')(Uint8Array.of(0x80, 0xfd)) // => '\x80ı'
 */
export function createSinglebyteDecoder(
  encoding: string,
  loose: boolean = false,
): (bytes: Uint8Array) => string {
  assertLoose(loose)
  if (encoding === 'iso-8859-1') return latin1toString
  const { decoder } = requireCodec(encoding)
  return (bytes) => decodeWhole(decoder, encoding, toBytes(bytes), !loose)
}

/**
 * The reverse of `createSinglebyteDecoder`. A character that the encoding lacks is a TypeError with
 * its `index`.
 *
 * @example
 * createSinglebyteEncoder('koi8-r')('да') // => Uint8Array.of(0xc4, 0xc1)
 */
export const createSinglebyteEncoder = (
  encoding: string,
  options?: StrictEncoderOptions | null,
): ((text: string) => Bytes) => strictEncoder(requireCodec(encoding).encoder, encoding, options)

/**
 * Decodes ISO-8859-1, in which each byte is the code point of the same value.
 *
 * @example
 * latin1toString(Uint8Array.of(0x80, 0xe9)) // => '\x80é'
 */
export function latin1toString(bytes: Uint8Array): string {
  const input = toBytes(bytes)
  assertFitsInString(input.length)
  return latin1ToString(input, input.length)
}

/**
 * Encodes ISO-8859-1. A character above U+00FF is a TypeError.
 *
 * @example
 * latin1fromString('\x80é') // => Uint8Array.of(0x80, 0xe9)
 */
export const latin1fromString = (text: string): Bytes => createSinglebyteEncoder('iso-8859-1')(text)

/**
 * Decodes windows-1252, in which every byte has a character.
 *
 * @example
 * windows1252toString(Uint8Array.of(0x80, 0xe9)) // => '€é'
 */
export const windows1252toString = (bytes: Uint8Array): string =>
  createSinglebyteDecoder('windows-1252')(bytes)

/**
 * Encodes windows-1252. A character that it lacks is a TypeError.
 *
 * @example
 * windows1252fromString('€é') // => Uint8Array.of(0x80, 0xe9)
 */
export const windows1252fromString = (text: string): Bytes =>
  createSinglebyteEncoder('windows-1252')(text)
