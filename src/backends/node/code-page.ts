import type { FastTableEncoder } from '../contract.js'
import encodeByTable from '../wasm/encode-by-table.wat.js'
import { encodingKernel } from '../wasm/encoding.js'
import { FEWEST_UNITS_FOR_TABLE_KERNEL } from './tuning.js'

export { fastSingleByteDecoder as fastCodePageDecoder } from './single-byte.js'

/** For a table that does not keep ASCII. */
export const fastFullTableEncoder: FastTableEncoder = (sequences) => {
  const kernel = encodingKernel(encodeByTable, sequences)
  return (text, substitutes) =>
    text.length >= FEWEST_UNITS_FOR_TABLE_KERNEL ? kernel.encode(text, substitutes) : undefined
}
