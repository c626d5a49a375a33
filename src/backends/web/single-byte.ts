import type { Bytes } from '../../support/bytes.js'
import { builtInSingleByte } from '../built-ins/text-decoder.js'
import { encodeIfAscii } from '../built-ins/text-encoder.js'
import type { FastSingleByteDecoder, FastTableEncoder } from '../contract.js'
import { FEWEST_ASCII_FOR_ENCODER, FEWEST_BYTES_FOR_DECODER } from './tuning.js'

export const fastSingleByteDecoder: FastSingleByteDecoder = (label, table) => {
  const builtIn = builtInSingleByte(label, table)
  return (bytes, end, reading) =>
    end - reading.read >= FEWEST_BYTES_FOR_DECODER ? builtIn(bytes, end, reading) : undefined
}

/** With one byte for each code unit the length is known, so no scratch array is needed. */
export function encodeInPlace(text: string, sequences: Uint16Array): Bytes | undefined {
  const { length } = text
  const bytes = new Uint8Array(length)
  for (let at = 0; at < length; at++) {
    if ((bytes[at] = sequences[text.charCodeAt(at)]) === 0) return undefined
  }
  return bytes
}

export const fastSingleByteEncoder: FastTableEncoder = (sequences) => (text) =>
  (text.length >= FEWEST_ASCII_FOR_ENCODER && encodeIfAscii(text)) ||
  encodeInPlace(text, sequences())
