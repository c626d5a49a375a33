import type { Bytes } from '../../support/bytes.js'
import { encodeIfAscii } from '../built-ins/text-encoder.js'
import type { FastDoubleByteDecoder, FastTableEncoder } from '../contract.js'
import decodeDoubleByte from '../wasm/decode-double-byte.wat.js'
import { decodingKernel } from '../wasm/decoding.js'
import { takeFirst } from './arrays.js'
import { unitsToString } from './strings.js'
import {
  FEWEST_ASCII_FOR_ENCODER,
  FEWEST_BYTES_FOR_DECODING_KERNEL,
  MOST_UNITS_FOR_SHORT_ENCODER,
} from './tuning.js'

export const fastDoubleByteDecoder: FastDoubleByteDecoder = (pairs) => {
  const kernel = decodingKernel({ binary: decodeDoubleByte, table: pairs, toText: unitsToString })
  return (bytes, end, reading) =>
    end - reading.read >= FEWEST_BYTES_FOR_DECODING_KERNEL ? kernel(bytes, end, reading) : undefined
}

let scratch: Bytes | undefined

/** A bare loop, for text so short that setting up the plain scan would cost more than the work. */
export function encodeIfShort(text: string, table: () => Uint16Array): Bytes | undefined {
  const { length } = text
  if (length > MOST_UNITS_FOR_SHORT_ENCODER) return undefined
  const sequences = table()
  const bytes = (scratch ??= new Uint8Array(2 * MOST_UNITS_FOR_SHORT_ENCODER))
  let written = 0
  for (let read = 0; read < length; read++, written++) {
    const sequence = sequences[text.charCodeAt(read)]
    if (sequence > 0xff) bytes[written++] = sequence >> 8
    else if (sequence === 0) return undefined
    bytes[written] = sequence
  }
  return takeFirst(bytes, written)
}

export const fastDoubleByteEncoder: FastTableEncoder = (sequences) => (text) =>
  text.length >= FEWEST_ASCII_FOR_ENCODER ? encodeIfAscii(text) : encodeIfShort(text, sequences)
