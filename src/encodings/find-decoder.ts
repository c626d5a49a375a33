import type { Decoder } from './contract.js'
import { registry } from './registry.js'
import { singleByteDecoder, singleByteTable } from './single-byte.js'
import { utf16Decoder } from './utf-16.js'
import { utf8Decoder } from './utf-8.js'

const decoders = /* @__PURE__ */ new Map<string, Decoder | undefined>()

function createDecoder(id: string): Decoder | undefined {
  if (id.startsWith('utf-16')) return utf16Decoder(id === 'utf-16be')
  const table = singleByteTable(id)
  return table ? singleByteDecoder(id, table) : registry[id]?.decoder
}

/** Undefined for a multi-byte encoding that has not been imported yet. */
export function findDecoder(id: string): Decoder | undefined {
  if (id === 'utf-8') return utf8Decoder
  let decoder = decoders.get(id)
  if (!decoder) decoders.set(id, (decoder = createDecoder(id)))
  return decoder
}
