import { SHORTEST_FOR_KERNEL } from './encode-by-table.node.js'
import * as base from './encode-single-byte.js'

export const fastSingleBytes: typeof base.fastSingleBytes = (text, table) =>
  text.length < SHORTEST_FOR_KERNEL ? base.fastSingleBytes(text, table) : undefined
