import type { FastTableEncoder } from '../contract.js'
import encodeByTable from '../wasm/encode-by-table.wat.js'
import { encodingKernel } from '../wasm/encoding.js'
import { encodeIfAscii } from './ascii.js'
import { FEWEST_UNITS_FOR_TABLE_KERNEL } from './tuning.js'

export const fastTableEncoder: FastTableEncoder = (sequences) => {
  const kernel = encodingKernel(encodeByTable, sequences)
  return (text, substitutes) =>
    text.length >= FEWEST_UNITS_FOR_TABLE_KERNEL
      ? (encodeIfAscii(text) ?? kernel.encode(text, substitutes))
      : undefined
}
