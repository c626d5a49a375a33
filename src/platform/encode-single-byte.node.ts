import { SHORTEST_FOR_KERNEL } from './encode-by-table.node.js'
import * as base from './encode-single-byte.js'

export const fastSingleBytes: typeof base.fastSingleBytes = (table) => {
  const encode = base.fastSingleBytes(table)
  return (text) => (text.length < SHORTEST_FOR_KERNEL ? encode(text) : undefined)
}
