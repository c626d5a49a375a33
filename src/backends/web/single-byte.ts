import { builtInSingleByte } from '../built-ins/text-decoder.js'
import type { FastSingleByteDecoder } from '../contract.js'
import { FEWEST_BYTES_FOR_DECODER } from './tuning.js'

export const fastSingleByteDecoder: FastSingleByteDecoder = (label, table) => {
  const builtIn = builtInSingleByte(label, table)
  return (bytes, end, reading) =>
    end - reading.read >= FEWEST_BYTES_FOR_DECODER ? builtIn(bytes, end, reading) : undefined
}
