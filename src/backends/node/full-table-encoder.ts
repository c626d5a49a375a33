import type { FastTableEncoder } from '../contract.js'
import encodeByTable from '../wasm/encode-by-table.wat.js'
import { encodingKernel } from '../wasm/encoding.js'
import { FEWEST_UNITS_FOR_TABLE_KERNEL } from './tuning.js'

/** For a table that does not keep ASCII. */
export const fastFullTableEncoder: FastTableEncoder = (sequences) => {
  const kernel = encodingKernel(encodeByTable, sequences)
  return (text) => (text.length >= FEWEST_UNITS_FOR_TABLE_KERNEL ? kernel.encode(text) : undefined)
}
