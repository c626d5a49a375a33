import { toBytes } from '../bytes/shared/arguments.js'
import { assertWellFormed } from '../bytes/shared/unicode.js'
import type { Codec } from '../encodings/driver/contract.js'
import { decodeChunk } from '../encodings/driver/decode.js'
import { createDecoding } from '../encodings/driver/decoding.js'
import type { Bytes } from '../support/bytes.js'
import { globalObject } from '../support/global-object.js'
import { multiByteCodecs } from './multi-byte.js'
import {
  assertLoose,
  strictEncoder,
  type StrictEncoderOptions,
  unknownNameError,
} from './strict-codecs.js'

function requireCodec(name: string): Codec {
  const codec = multiByteCodecs.find(({ id }) => id === name)
  if (codec) return codec
  throw unknownNameError(name, 'multi-byte')
}

/**
 * A function that decodes a legacy multi-byte encoding, given by its name in lower case. A bad
 * sequence is a TypeError, or U+FFFD if `loose`. With `stream`, an unfinished sequence waits for the
 * next call.
 *
 * @example
 * const decode = createMultibyteDecoder('shift_jis')
 * decode(Uint8Array.of(0x82), true) + decode(Uint8Array.of(0xa0)) // => 'あ'
 */
export function createMultibyteDecoder(
  encoding: string,
  loose: boolean = false,
): (bytes: Uint8Array, stream?: boolean) => string {
  assertLoose(loose)
  const decoding = createDecoding(globalObject, encoding, !loose, true)
  decoding.decoder = requireCodec(encoding).decoder
  return (bytes, stream) => decodeChunk(decoding, toBytes(bytes), !!stream)
}

/**
 * A function that encodes whole texts in a legacy multi-byte encoding. A character that the encoding
 * lacks, or a lone surrogate, is a TypeError with its `index`.
 *
 * @example
 * createMultibyteEncoder('shift_jis')('あ') // => Uint8Array.of(0x82, 0xa0)
 */
export function createMultibyteEncoder(
  encoding: string,
  options?: StrictEncoderOptions | null,
): (text: string) => Bytes {
  const encode = strictEncoder(requireCodec(encoding).encoder, encoding, options)
  if (encoding !== 'gb18030') return encode
  // An encoder reads a lone surrogate as U+FFFD, and only gb18030 has bytes for that.
  return (text) => {
    assertWellFormed(text)
    return encode(text)
  }
}
