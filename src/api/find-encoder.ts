import type { Encoder } from '../encodings/driver/contract.js'
import { notLoadedError } from '../encodings/driver/errors.js'
import { findRegistered } from '../encodings/driver/registry.js'
import { singleByteTable } from '../encodings/indexes/single-byte.js'
import { singleByteEncoder } from '../encodings/single-byte-encoder.js'
import { encodeUtf16 } from '../encodings/utf-16-encoder.js'
import { encodeUtf8 } from '../encodings/utf-8.js'
import { globalObject } from '../support/global-object.js'

const encoders: Record<string, Encoder | undefined> = {}

function createEncoder(id: string): Encoder | undefined {
  if (id === 'utf-8') return encodeUtf8
  if (id.startsWith('utf-16')) return (text) => encodeUtf16(text, id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteEncoder(table) : findRegistered(id)?.encoder
}

/** By name in lower case. Throws for a multi-byte encoding that has not been imported yet. */
export function requireEncoder(id: string): Encoder {
  const encoder = (encoders[id] ??= createEncoder(id))
  if (encoder) return encoder
  throw notLoadedError(globalObject, id)
}
