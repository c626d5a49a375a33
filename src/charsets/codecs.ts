// Finds a charset's decoder and encoder. Those of ours stay out of the registry, so that the
// Standard's classes never meet them.
import { findDecoder } from '../api/find-decoder.js'
import { requireEncoder } from '../api/find-encoder.js'
import type { Decoder, Encoder } from '../encodings/driver/contract.js'
import { notLoadedError } from '../encodings/driver/errors.js'
import { singleByteEncoder } from '../encodings/single-byte-encoder.js'
import { globalObject } from '../support/global-object.js'
import { dosDecoder, dosEncoder, dosTable } from './dos.js'
import type { Charset } from './names.js'
import { utf32Decoder, utf32Encoder } from './utf-32.js'

const decoders: Record<string, Decoder | undefined> = {}
const encoders: Record<string, Encoder | undefined> = {}

const isomorphicTable = (count: number): Uint16Array =>
  new Uint16Array(count).map((_, byte) => byte)

function createDecoder(encoding: string): Decoder {
  if (encoding === 'binary') return dosDecoder(encoding, isomorphicTable(0x100))
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32be')
  const table = dosTable(encoding)
  const decoder = table ? dosDecoder(encoding, table) : findDecoder(encoding)
  if (decoder) return decoder
  throw notLoadedError(globalObject, encoding)
}

/** Writes each of the first `count` code points as the byte of the same value. */
const isomorphicEncoder = (count: number): Encoder => singleByteEncoder(isomorphicTable(count))

function createEncoder({ name, decodesAs }: Charset): Encoder {
  if (name === 'us-ascii') return isomorphicEncoder(0x80)
  if (name === 'iso-8859-1' || name === 'binary') return isomorphicEncoder(0x100)
  if (name.startsWith('utf-32')) return utf32Encoder(name === 'utf-32be')
  const table = dosTable(name)
  return table ? dosEncoder(table) : requireEncoder(decodesAs)
}

/** `encoding` is a charset's `decodesAs`. */
export const decoderOf = (encoding: string): Decoder =>
  (decoders[encoding] ??= createDecoder(encoding))

export const encoderOf = (charset: Charset): Encoder =>
  (encoders[charset.name] ??= createEncoder(charset))
