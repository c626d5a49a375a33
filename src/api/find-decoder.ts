import type { Decoder } from '../encodings/driver/contract.js'
import { findRegistered } from '../encodings/driver/registry.js'
import { singleByteTable } from '../encodings/indexes/single-byte.js'
import { singleByteDecoder } from '../encodings/single-byte.js'
import { utf16Decoder } from '../encodings/utf-16.js'
import { utf8Decoder } from '../encodings/utf-8.js'

const decoders: Record<string, Decoder | undefined> = {}

function createDecoder(id: string): Decoder | undefined {
  if (id === 'utf-8') return utf8Decoder
  if (id.startsWith('utf-16')) return utf16Decoder(id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteDecoder(id, table) : findRegistered(id)?.decoder
}

/** By name in lower case. Undefined for a multi-byte encoding that has not been imported yet. */
export const findDecoder = (id: string): Decoder | undefined => (decoders[id] ??= createDecoder(id))
