import { globalObject } from '../platform/global.js'
import type { Encoder } from './contract.js'
import { notLoadedError } from './errors.js'
import { findCodec } from './registry.js'
import { singleByteEncoder, singleByteTable } from './single-byte.js'
import { encodeUtf16 } from './utf-16.js'
import { encodeUtf8 } from './utf-8.js'

const encoders = /* @__PURE__ */ new Map<string, Encoder>()

function createEncoder(id: string): Encoder {
  if (id === 'utf-8') return { encode: encodeUtf8 }
  if (id.startsWith('utf-16')) return { encode: (text) => encodeUtf16(text, id === 'utf-16be') }
  const table = singleByteTable(id)
  const encoder = table ? singleByteEncoder(table) : findCodec(id)?.encoder
  if (!encoder) throw notLoadedError(globalObject, id)
  return encoder
}

/** Throws for a multi-byte encoding that has not been imported yet. */
export function findEncoder(id: string): Encoder {
  let encoder = encoders.get(id)
  if (!encoder) encoders.set(id, (encoder = createEncoder(id)))
  return encoder
}
