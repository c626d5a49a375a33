import type { Decoder } from './contract.js'
import { findCodec } from './registry.js'
import { singleByteDecoder, singleByteTable } from './single-byte.js'
import { utf16Decoder } from './utf-16.js'
import { utf8Decoder } from './utf-8.js'

const decoders: Record<string, Decoder | undefined> = {}

function createDecoder(id: string): Decoder | undefined {
  if (id.startsWith('utf-16')) return utf16Decoder(id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteDecoder(id, table) : findCodec(id)?.decoder
}

/** Undefined for a multi-byte encoding that has not been imported yet. */
export const findDecoder = (id: string): Decoder | undefined =>
  id === 'utf-8' ? utf8Decoder : (decoders[id] ??= createDecoder(id))
