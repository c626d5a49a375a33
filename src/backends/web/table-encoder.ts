import type { Bytes } from '../../support/bytes.js'
import { encodeIfAscii } from '../built-ins/text-encoder.js'
import type { FastTableEncoder } from '../contract.js'
import { takeFirst } from './arrays.js'
import { FEWEST_ASCII_FOR_ENCODER, MOST_UNITS_FOR_SHORT_ENCODER } from './tuning.js'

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

export const fastTableEncoder: FastTableEncoder = (sequences) => (text) =>
  text.length >= FEWEST_ASCII_FOR_ENCODER ? encodeIfAscii(text) : encodeIfShort(text, sequences)
