// Finds the decoder or encoder for an encoding's name in lower case, and creates it on first use.
import type { Decoder, Encoder } from '../encodings/driver/contract.js'
import { notLoadedError } from '../encodings/driver/errors.js'
import { findRegistered } from '../encodings/driver/registry.js'
import { singleByteTable } from '../encodings/indexes/single-byte.js'
import { singleByteDecoder, singleByteEncoder } from '../encodings/single-byte.js'
import { encodeUtf16, utf16Decoder } from '../encodings/utf-16.js'
import { encodeUtf8, utf8Decoder } from '../encodings/utf-8.js'
import { globalObject } from '../support/global-object.js'

const decoders: Record<string, Decoder | undefined> = {}
const encoders: Record<string, Encoder | undefined> = {}

function createDecoder(id: string): Decoder | undefined {
  if (id === 'utf-8') return utf8Decoder
  if (id.startsWith('utf-16')) return utf16Decoder(id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteDecoder(id, table) : findRegistered(id)?.decoder
}

function createEncoder(id: string): Encoder | undefined {
  if (id === 'utf-8') return encodeUtf8
  if (id.startsWith('utf-16')) return (text) => encodeUtf16(text, id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteEncoder(table) : findRegistered(id)?.encoder
}

/** Returns undefined for a multi-byte encoding that has not been imported yet. */
export const findDecoder = (id: string): Decoder | undefined => (decoders[id] ??= createDecoder(id))

/** Throws for a multi-byte encoding that has not been imported yet. */
export function requireEncoder(id: string): Encoder {
  const encoder = (encoders[id] ??= createEncoder(id))
  if (encoder) return encoder
  throw notLoadedError(globalObject, id)
}
